package penta.diagnostic;

import java.util.HexFormat;
import penta.source.Encoding;

/** Makes any text safe to send to a terminal, and tells how many columns it takes there. */
public final class Printable {
  private static final String TAB = "    ";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** The first and last code point of each East Asian block that takes two columns. */
  private static final int[][] WIDE_RANGES = {
    {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xA960, 0xA97F}, {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF}, {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x20000, 0x3FFFD}
  };

  private Printable() {}

  /** Turns tabs into spaces, and whatever is invisible or steers a terminal into an escape. */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      shown.append(of(text.codePointAt(i)));
    }
    return shown.toString();
  }

  private static String of(int codePoint) {
    if (codePoint == '\t') {
      return TAB;
    }
    if (!isInvisible(codePoint)) {
      return Character.toString(codePoint);
    }
    if (codePoint < 0x80 || Encoding.isStrayByte(codePoint)) {
      return "\\x" + HEX.toHexDigits((byte) codePoint);
    }
    return "\\u{" + HEX.toHexDigits(codePoint).replaceFirst("^0+", "") + "}";
  }

  private static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  /** Returns the number of columns that {@code of(text)} takes. */
  static int width(String text) {
    String shown = of(text);
    int columns = 0;
    for (int i = 0; i < shown.length(); i += Character.charCount(shown.codePointAt(i))) {
      columns += width(shown.codePointAt(i));
    }
    return columns;
  }

  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int[] range : WIDE_RANGES) {
      if (codePoint >= range[0] && codePoint <= range[1]) {
        return 2;
      }
    }
    return Character.isEmojiPresentation(codePoint) ? 2 : 1;
  }
}
