package penta.lang.fortyone.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/**
 * Reads what stands between quotes. Each method is called with the scanner just past the opening
 * quote, which is at {@code start}, and gives nothing if it has reported an error.
 */
final class Quotations {
  private static final String ESCAPES = "ntrbf\\'\"";
  private static final String ESCAPED = "\n\t\r\b\f\\'\"";
  private static final int HEXADECIMAL = 16;
  private static final int HEX_DIGITS = 4;
  private static final int OCTAL = 8;
  private static final int OCTAL_DIGITS = 3;

  private static final String END_OF_PRINT = " is";
  private static final String CURLY_SINGLES = "\u2018\u2019";
  private static final String CURLY_DOUBLES = "\u201C\u201D";

  private final Source source;
  private final String text;
  private final Scanner scanner;
  private final Diagnostics diagnostics;

  /** The opening quote of the first text that ran over the end of its line. */
  private @Nullable Span firstLongText;

  /** Saves searching the rest of the file again for each later quote. */
  private boolean hasNoMoreClosers;

  Quotations(Source source, Scanner scanner, Diagnostics diagnostics) {
    this.source = source;
    this.text = source.text();
    this.scanner = scanner;
    this.diagnostics = diagnostics;
  }

  Optional<String> text(int start) {
    int closer = hasNoMoreClosers ? -1 : closerOfText(start + 1, text.length());
    hasNoMoreClosers = closer < 0;
    boolean spansLines = closer >= 0 && text.indexOf('\n', start, closer) >= 0;
    if (closer < 0 || (spansLines && opensAnotherText(closer))) {
      Diagnostic error = unclosed(start, "text", "'", CURLY_SINGLES);
      diagnostics.report(
          firstLongText == null
              ? error
              : error.withRelated(firstLongText, "or is it this text, which runs past its line?"));
      return Optional.empty();
    }
    if (spansLines && firstLongText == null) {
      firstLongText = scanner.spanFrom(start);
    }
    return unescape(closer);
  }

  private int closerOfText(int from, int limit) {
    int at = from;
    while (at < limit && text.charAt(at) != '\'') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < limit ? at : -1;
  }

  /**
   * A text may span lines, so one that lacks its closing quote runs on to the next text. Tells
   * whether a quote looks like the start of that: it follows a gap, touches what comes next, and
   * leaves an odd number of quotes on its line.
   */
  private boolean opensAnotherText(int quote) {
    char before = text.charAt(quote - 1);
    int end = endOfLine(quote);
    if ((before != ' ' && before != '(') || quote + 1 == end || text.charAt(quote + 1) == ' ') {
      return false;
    }
    boolean isOdd = false;
    for (int at = closerOfText(quote + 1, end); at >= 0; at = closerOfText(at + 1, end)) {
      isOdd ^= !text.startsWith("'s all", at);
    }
    return isOdd;
  }

  private Optional<String> unescape(int closer) {
    StringBuilder value = new StringBuilder();
    boolean isValid = true;
    while (scanner.offset() < closer) {
      int start = scanner.offset();
      int c = scanner.peek();
      scanner.advance();
      if (c == '\\') {
        isValid &= escape(start, value);
      } else {
        value.appendCodePoint(c);
      }
    }
    scanner.advance();
    return isValid ? Optional.of(value.toString()) : Optional.empty();
  }

  private boolean escape(int start, StringBuilder value) {
    int c = scanner.peek();
    if (isDigit(c, OCTAL)) {
      value.append(digits(OCTAL, c == '0' ? OCTAL_DIGITS + 1 : OCTAL_DIGITS));
      return true;
    }
    scanner.advance();
    if (ESCAPES.indexOf(c) >= 0) {
      value.append(ESCAPED.charAt(ESCAPES.indexOf(c)));
      return true;
    }
    if (c == 'u') {
      int first = scanner.offset();
      value.append(digits(HEXADECIMAL, HEX_DIGITS));
      if (scanner.offset() == first + HEX_DIGITS) {
        return true;
      }
    }
    Span escape = scanner.spanFrom(start);
    diagnostics.report(
        Diagnostic.error(Wording.quote(escape.text()) + " has no meaning in a text", escape)
            .withHelp(
                c == 'u'
                    ? "`\\u` needs four hexadecimal digits, as in `\\u00e9`"
                    : "for a backslash write `\\\\`, for a quote `\\'`, and for a new line `\\n`"));
    return false;
  }

  private char digits(int radix, int most) {
    int code = 0;
    for (int i = 0; i < most && isDigit(scanner.peek(), radix); i++) {
      code = code * radix + Character.digit(scanner.peek(), radix);
      scanner.advance();
    }
    return (char) code;
  }

  private static boolean isDigit(int c, int radix) {
    return Characters.isAscii(c) && Character.digit(c, radix) >= 0;
  }

  Optional<String> variable(int start) {
    scanner.skipWhile(c -> c != '"' && c != '\n');
    String name = scanner.spanFrom(start + 1).text();
    if (!scanner.accept("\"")) {
      diagnostics.report(unclosed(start, "variable's name", "\"", CURLY_DOUBLES));
      return Optional.empty();
    }
    if (name.isEmpty()) {
      diagnostics.report(
          Diagnostic.error("this variable has no name", scanner.spanFrom(start))
              .withHelp("double quotes hold the name of a variable; an empty text is `''`"));
      return Optional.empty();
    }
    return Optional.of(name);
  }

  /** Takes the rest of the line for the quotation, but for punctuation that ends the line. */
  private Diagnostic unclosed(int start, String what, String quote, String curlyQuotes) {
    String rest = text.substring(start, endOfLine(start)).stripTrailing();
    boolean keepsLast = ".:;".indexOf(rest.charAt(rest.length() - 1)) < 0;
    scanner.moveTo(start + rest.length() - (keepsLast ? 0 : 1));
    Diagnostic error =
        Diagnostic.error("this " + what + " has no closing quote", source.span(start, start + 1))
            .withLabel("it starts here");
    int curly = indexOfAny(curlyQuotes, start, scanner.offset());
    if (curly >= 0) {
      return error
          .withRelated(source.span(curly, curly + 1), "this curly quote cannot close it")
          .withHelp("type a straight " + Wording.quote(quote) + " in its place");
    }
    int end = likelyEnd(start, scanner.offset());
    return error.withRelated(
        source.span(end, end), "a " + Wording.quote(quote) + " is probably missing here");
  }

  /** A name most often has one word. A text runs to the end of its line or of its print. */
  private int likelyEnd(int start, int lineEnd) {
    String rest = text.substring(start, lineEnd);
    if (rest.startsWith("\"")) {
      return rest.contains(" ") ? start + rest.indexOf(' ') : lineEnd;
    }
    return rest.endsWith(END_OF_PRINT) ? lineEnd - END_OF_PRINT.length() : lineEnd;
  }

  /** Reads and reports a quotation in the curly quotes of a word processor, if one starts here. */
  boolean curly(int start) {
    boolean isSingle = CURLY_SINGLES.indexOf(text.charAt(start)) >= 0;
    if (!isSingle && CURLY_DOUBLES.indexOf(text.charAt(start)) < 0) {
      return false;
    }
    String quote = isSingle ? "'" : "\"";
    String closers = (isSingle ? CURLY_SINGLES : CURLY_DOUBLES) + quote + "\n";
    int closer = indexOfAny(closers, start + 1, text.length());
    while (closer >= 0 && isInsideWord(closer)) {
      closer = indexOfAny(closers, closer + 1, text.length());
    }
    if (closer < 0 || text.charAt(closer) == '\n') {
      scanner.moveTo(closer < 0 ? text.length() : closer);
      diagnostics.report(Characters.unexpected(source.span(start, start + 1)));
      return true;
    }
    scanner.moveTo(closer + 1);
    String straight = quote + text.substring(start + 1, closer) + quote;
    diagnostics.report(
        Diagnostic.error("these quotes are curly, and must be straight", scanner.spanFrom(start))
            .withHelp("word processors curl quotes; type them again: " + Wording.quote(straight))
            .withReplacement(straight));
    return true;
  }

  private boolean isInsideWord(int at) {
    return text.charAt(at) != '\n'
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1));
  }

  private int indexOfAny(String wanted, int from, int limit) {
    for (int at = from; at < limit; at++) {
      if (wanted.indexOf(text.charAt(at)) >= 0) {
        return at;
      }
    }
    return -1;
  }

  private int endOfLine(int from) {
    int lineFeed = text.indexOf('\n', from);
    return lineFeed < 0 ? text.length() : lineFeed;
  }
}
