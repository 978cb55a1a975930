package penta.lang.langlang.runtime;

import penta.source.Position;
import penta.source.Span;

/** Words the title of a syntax error, which is the same for a program and for its input. */
public final class SyntaxErrors {
  /** The most characters of a token that a title repeats. */
  private static final int LONGEST_SHOWN = 40;

  private SyntaxErrors() {}

  /** Gives the column of the token's last character, as the manual does. */
  public static String title(Span token) {
    String text = token.text();
    int width = text.codePointCount(0, text.length());
    Position start = token.position();
    String shown =
        width <= LONGEST_SHOWN
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "...";
    String place = "(" + start.line() + ", " + (start.column() + width - 1) + ")";
    return "Syntax error on token \"" + shown + "\" " + place + " of " + token.source().name();
  }
}
