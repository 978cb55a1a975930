package penta.lang.lama.runtime;

import java.util.Arrays;

/** A string under construction. */
final class Bytes {
  private static final int INITIAL_CAPACITY = 32;

  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private int size;

  /** Spells an integer in decimal. */
  static byte[] decimal(long number) {
    byte[] digits = new byte[decimalWidth(number)];
    spell(number, digits, digits.length);
    return digits;
  }

  int size() {
    return size;
  }

  void add(int oneByte) {
    reserve(1);
    bytes[size++] = (byte) oneByte;
  }

  void add(byte[] string) {
    add(string, string.length);
  }

  /** Adds the start of a string. */
  void add(byte[] string, int length) {
    reserve(length);
    System.arraycopy(string, 0, bytes, size, length);
    size += length;
  }

  void addAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      add(text.charAt(i));
    }
  }

  void addDecimal(long number) {
    int width = decimalWidth(number);
    reserve(width);
    size += width;
    spell(number, bytes, size);
  }

  /** Adds a byte several times, or not at all if the count is negative. */
  void repeat(char filler, int count) {
    if (count > 0) {
      reserve(count);
      Arrays.fill(bytes, size, size + count, (byte) filler);
      size += count;
    }
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      grow(more);
    }
  }

  private void grow(int more) {
    long needed = (long) size + more;
    long capacity = Math.max(needed, Math.min(2L * size, Integer.MAX_VALUE));
    bytes = Arrays.copyOf(bytes, Structures.checkedLength("string", capacity));
  }

  private static int decimalWidth(long number) {
    int width = number < 0 ? 2 : 1;
    for (long rest = number / 10; rest != 0; rest /= 10) {
      width++;
    }
    return width;
  }

  /** Writes a number backwards, so that it stops just before {@code end}. */
  private static void spell(long number, byte[] into, int end) {
    int at = end;
    long rest = number;
    do {
      into[--at] = (byte) ('0' + Math.abs(rest % 10));
      rest /= 10;
    } while (rest != 0);
    if (number < 0) {
      into[at - 1] = '-';
    }
  }
}
