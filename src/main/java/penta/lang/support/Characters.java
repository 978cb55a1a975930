package penta.lang.support;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.source.Encoding;
import penta.source.Span;

/** Classes of ASCII characters, and the error for a character that belongs to no token. */
public final class Characters {
  private static final String DOUBLE_QUOTES = "\u201C\u201D\u201E\u201F\u00AB\u00BB\u2033";
  private static final String SINGLE_QUOTES = "\u2018\u2019\u201A\u201B\u2032\u00B4";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";

  private Characters() {}

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  public static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  public static boolean isLetter(int c) {
    return isLower(c) || isUpper(c);
  }

  /** Tells whether a character may stand in a name, in a language whose names are those of C. */
  public static boolean isWordCharacter(int c) {
    return isLetter(c) || isDigit(c) || c == '_';
  }

  public static boolean isAscii(int c) {
    return c >= 0 && c < 0x80;
  }

  /**
   * Returns the ASCII text that a word processor or a web page may have replaced with {@code c}. It
   * is empty for a character that cannot be seen.
   */
  public static Optional<String> lookalike(int c) {
    if (isAscii(c)) {
      return Optional.empty();
    }
    if (DOUBLE_QUOTES.indexOf(c) >= 0) {
      return Optional.of("\"");
    }
    if (SINGLE_QUOTES.indexOf(c) >= 0) {
      return Optional.of("'");
    }
    if (DASHES.indexOf(c) >= 0) {
      return Optional.of("-");
    }
    if (Character.isSpaceChar(c)) {
      return Optional.of(" ");
    }
    return Character.getType(c) == Character.FORMAT ? Optional.of("") : Optional.empty();
  }

  /** Returns the error for the character at the start of {@code span}. */
  public static Diagnostic unexpected(Span span) {
    int c = span.source().text().codePointAt(span.start());
    Diagnostic error = Diagnostic.error("unexpected " + describe(c), span);
    if (Encoding.isStrayByte(c)) {
      return error.withHelp(
          "the file may be in a code page such as Windows-1252; save it as UTF-8");
    }
    return lookalike(c)
        .map(plain -> error.withHelp(advice(plain)).withReplacement(plain))
        .orElse(error);
  }

  /** Names a character so that it can be told from those that look like it. */
  public static String describe(int c) {
    if (Encoding.isStrayByte(c)) {
      return "byte 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) c) + " (not UTF-8)";
    }
    if (c > ' ' && c <= '~') {
      return c == '`' ? "backquote" : "character `" + (char) c + "`";
    }
    String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    String code = "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    String name = Character.getName(c);
    String identity = name == null ? code : code + " " + name.toLowerCase(Locale.ROOT);
    return "character "
        + (isVisible(c) ? "`" + Character.toString(c) + "` (" + identity + ")" : identity);
  }

  private static boolean isVisible(int c) {
    return Character.isDefined(c)
        && !Character.isISOControl(c)
        && !Character.isSpaceChar(c)
        && Character.getType(c) != Character.FORMAT;
  }

  private static String advice(String plain) {
    return switch (plain) {
      case "" -> "it is invisible; delete it";
      case " " -> "it looks like a space, but is not one; type a space instead";
      default -> "it looks like `" + plain + "`, but is not; type `" + plain + "` instead";
    };
  }
}
