package penta.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Converts between bytes and text without losing either.
 *
 * <p>Several languages define a string literal as the bytes between its quotes, valid UTF-8 or not.
 * A byte that is not part of a UTF-8 sequence is therefore kept as a <em>stray byte</em>: a lone
 * low surrogate, which no valid text holds, and which {@link #encode} turns back into that byte.
 */
public final class Encoding {
  private static final int STRAY_BASE = 0xDC00;
  private static final char REPLACEMENT = 0xFFFD;

  private Encoding() {}

  /** Decodes a source file: UTF-16 if it says so or plainly is, and otherwise UTF-8. */
  public static String decode(byte[] bytes) {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    ByteOrderMark mark = ByteOrderMark.take(rest);
    ByteOrderMark encoding = mark == ByteOrderMark.NONE ? missingMark(bytes) : mark;
    byte[] text = Arrays.copyOfRange(bytes, rest.position(), bytes.length);
    return encoding.isUtf16() ? new String(text, encoding.charset()) : decodeUtf8(text);
  }

  /** Decodes UTF-8, and keeps what is not as stray bytes. */
  public static String decodeUtf8(byte[] bytes) {
    String lenient = new String(bytes, UTF_8);
    if (lenient.indexOf(REPLACEMENT) < 0) {
      return lenient;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (STRAY_BASE + Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }

  /** Returns the UTF-8 bytes of a text, with its stray bytes as they were read. */
  public static byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int copied = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (isStrayByte(text.codePointAt(i))) {
        bytes.writeBytes(text.substring(copied, i).getBytes(UTF_8));
        bytes.write(text.charAt(i) - STRAY_BASE);
        copied = i + 1;
      }
    }
    bytes.writeBytes(text.substring(copied).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  /** Tells whether a code point stands for a byte, its low eight bits, that was not UTF-8. */
  public static boolean isStrayByte(int codePoint) {
    return codePoint >= STRAY_BASE + 0x80 && codePoint <= STRAY_BASE + 0xFF;
  }

  /** Returns the offset of the first stray byte of a text. */
  public static OptionalInt firstStrayByte(String text) {
    // Every source passes through here before the JIT has started, so the loop makes few calls.
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= STRAY_BASE && isStrayByte(text.codePointBefore(i + 1))) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** A program begins in ASCII, which has a zero in every other byte if it is saved as UTF-16. */
  private static ByteOrderMark missingMark(byte[] bytes) {
    boolean alternates =
        bytes.length >= 4
            && (bytes[0] == 0) != (bytes[1] == 0)
            && (bytes[0] == 0) == (bytes[2] == 0)
            && (bytes[1] == 0) == (bytes[3] == 0);
    if (!alternates) {
      return ByteOrderMark.NONE;
    }
    return bytes[0] == 0 ? ByteOrderMark.UTF_16BE : ByteOrderMark.UTF_16LE;
  }
}
