package penta.lang.lama.syntax;

import penta.lang.lama.runtime.Standard;

/** Decodes the backslashes of a string literal, on which the language's versions disagree. */
final class Escapes {
  private static final String LETTERS = "ntrbfv";
  private static final String CONTROLS = "\n\t\r\b\f\013";
  private static final int OCTAL = 8;
  private static final int HEXADECIMAL = 16;
  private static final int MOST_OCTAL_DIGITS = 3;
  private static final int BYTE_MASK = 0xFF;

  private final String written;
  private final StringBuilder bytes = new StringBuilder();
  private int next;

  private Escapes(String written) {
    this.written = written;
  }

  /** Decodes the bytes between a literal's quotes, in which doubled quotes are already single. */
  static String decode(String written, Standard standard) {
    if (written.indexOf('\\') < 0) {
      return written;
    }
    return switch (standard) {
      case V1_10 -> new Escapes(written).decodeAll();
      case V1_30 -> written.replace("\\n", "\n").replace("\\t", "\t");
    };
  }

  private String decodeAll() {
    while (next < written.length()) {
      char c = written.charAt(next++);
      boolean escapes = c == '\\' && next < written.length() && written.charAt(next) != '"';
      bytes.append(escapes ? escaped() : c);
    }
    return bytes.toString();
  }

  private char escaped() {
    if (digit(OCTAL) >= 0) {
      return number(OCTAL, MOST_OCTAL_DIGITS);
    }
    char c = written.charAt(next++);
    if (c == 'x' && digit(HEXADECIMAL) >= 0) {
      return number(HEXADECIMAL, Integer.MAX_VALUE);
    }
    int letter = LETTERS.indexOf(c);
    return letter < 0 ? c : CONTROLS.charAt(letter);
  }

  private char number(int radix, int mostDigits) {
    int value = 0;
    for (int count = 0; count < mostDigits && digit(radix) >= 0; count++) {
      value = (value * radix + digit(radix)) & BYTE_MASK;
      next++;
    }
    return (char) value;
  }

  private int digit(int radix) {
    return next < written.length() ? Character.digit(written.charAt(next), radix) : -1;
  }
}
