package penta.lang.conlanglang.regex;

import penta.source.Encoding;

/** Characters as regexes see them: a whole UTF-8 sequence, or one byte that is part of none. */
final class Utf8 {
  /** Stray bytes are numbered from here, so that no range of real characters holds one. */
  private static final int STRAY_BASE = Character.MAX_CODE_POINT + 1;

  private static final int LONGEST_SEQUENCE = 4;
  private static final int BITS_A_CONTINUATION = 6;
  private static final int CONTINUATION_BITS = (1 << BITS_A_CONTINUATION) - 1;
  private static final int LEAST_OF_TWO_BYTES = 0x80;
  private static final int LEAST_OF_THREE_BYTES = 0x800;

  private Utf8() {}

  /** Returns the character that a code point of source text stands for. */
  static int ofCodePoint(int codePoint) {
    return Encoding.isStrayByte(codePoint) ? stray((byte) codePoint) : codePoint;
  }

  /** Returns the character that ends at an offset above 0, which is not inside one. */
  static int before(byte[] bytes, int end) {
    byte last = bytes[end - 1];
    return last >= 0 ? last : sequenceBefore(bytes, end);
  }

  /** Returns the number of bytes that a character takes. */
  static int width(int character) {
    if (character < LEAST_OF_TWO_BYTES || character >= STRAY_BASE) {
      return 1;
    }
    if (character < LEAST_OF_THREE_BYTES) {
      return 2;
    }
    return Character.isBmpCodePoint(character) ? 3 : LONGEST_SEQUENCE;
  }

  private static int sequenceBefore(byte[] bytes, int end) {
    int character = 0;
    for (int width = 1; width <= Math.min(LONGEST_SEQUENCE, end); width++) {
      byte next = bytes[end - width];
      int shift = BITS_A_CONTINUATION * (width - 1);
      // A continuation starts with one 1 bit, and a first byte with as many as there are bytes.
      int ones = Integer.numberOfLeadingZeros(~next << (Integer.SIZE - Byte.SIZE));
      if (ones != 1) {
        character |= (next & (Byte.MAX_VALUE >> width)) << shift;
        boolean isValid = ones == width && width(character) == width && !isSurrogate(character);
        return isValid ? character : stray(bytes[end - 1]);
      }
      character |= (next & CONTINUATION_BITS) << shift;
    }
    return stray(bytes[end - 1]);
  }

  private static boolean isSurrogate(int character) {
    return character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
  }

  private static int stray(byte value) {
    return STRAY_BASE + Byte.toUnsignedInt(value);
  }
}
