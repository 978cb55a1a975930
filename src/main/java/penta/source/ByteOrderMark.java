package penta.source;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The bytes with which an editor may begin a file, to say how it is encoded. */
enum ByteOrderMark {
  UTF_8(0xEF, 0xBB, 0xBF),
  UTF_16LE(0xFF, 0xFE),
  UTF_16BE(0xFE, 0xFF),
  NONE;

  private final String bytes;

  ByteOrderMark(int... bytes) {
    this.bytes = new String(bytes, 0, bytes.length);
  }

  /** Takes the mark from the front of some bytes. */
  static ByteOrderMark take(ByteBuffer start) {
    for (ByteOrderMark mark : values()) {
      if (mark.commonLength(start) == mark.bytes.length()) {
        start.position(start.position() + mark.bytes.length());
        return mark;
      }
    }
    return NONE;
  }

  /** Tells whether only further bytes can show if these begin with a mark. */
  static boolean isUndecided(ByteBuffer start) {
    for (ByteOrderMark mark : values()) {
      if (start.remaining() < mark.bytes.length()
          && mark.commonLength(start) == start.remaining()) {
        return true;
      }
    }
    return false;
  }

  Charset charset() {
    return switch (this) {
      case UTF_8, NONE -> StandardCharsets.UTF_8;
      case UTF_16LE -> StandardCharsets.UTF_16LE;
      case UTF_16BE -> StandardCharsets.UTF_16BE;
    };
  }

  boolean isUtf16() {
    return this == UTF_16LE || this == UTF_16BE;
  }

  private int commonLength(ByteBuffer start) {
    int length = 0;
    while (length < Math.min(bytes.length(), start.remaining())
        && Byte.toUnsignedInt(start.get(start.position() + length)) == bytes.charAt(length)) {
      length++;
    }
    return length;
  }
}
