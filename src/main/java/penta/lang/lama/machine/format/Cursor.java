package penta.lang.lama.machine.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a bytecode file from front to back. */
final class Cursor {
  private final ByteBuffer bytes;

  /** Where what is being read starts, and what it is called. */
  private int itemStart;

  private String item = "the header";

  Cursor(byte[] file) {
    bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  int offset() {
    return bytes.position();
  }

  int remaining() {
    return bytes.remaining();
  }

  /** Starts on something new, which is to blame for any error until the next one starts. */
  void start(String what) {
    itemStart = offset();
    item = what;
  }

  int unsignedByte() {
    need(1);
    return Byte.toUnsignedInt(bytes.get());
  }

  int word() {
    need(Integer.BYTES);
    return bytes.getInt();
  }

  /** Reads a word that must not be negative. */
  int natural(String what) {
    int word = word();
    if (word < 0) {
      throw malformed(what + " is negative: " + word);
    }
    return word;
  }

  byte[] take(int length) {
    need(length);
    byte[] taken = new byte[length];
    bytes.get(taken);
    return taken;
  }

  void need(long length) {
    if (length > remaining()) {
      throw malformed("the file is cut off in " + item + ", at offset " + bytes.limit());
    }
  }

  Malformed malformed(String reason) {
    return new Malformed(itemStart, reason);
  }
}
