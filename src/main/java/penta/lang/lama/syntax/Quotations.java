package penta.lang.lama.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.lama.runtime.Standard;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.source.Encoding;
import penta.source.Span;

/** The part of the lexer that reads string and character literals. */
final class Quotations {
  /** What a line break in a string is taken for. */
  enum LineBreaks {
    PART_OF_STRING,
    MISSING_QUOTE
  }

  /** What usually follows a string at the end of a line, and so is left out of an unclosed one. */
  private static final String LINE_ENDINGS = ")]};, ";

  /** How far to look for the end of a malformed character or of text in curly quotes. */
  private static final int LONGEST_GUESS = 200;

  private static final String PLACEHOLDER = "?";

  private final Scanner scanner;
  private final Standard standard;
  private final LineBreaks lineBreaks;
  private final List<Diagnostic> problems;
  private boolean sawLineBreak;

  Quotations(Scanner scanner, Standard standard, LineBreaks lineBreaks, List<Diagnostic> problems) {
    this.scanner = scanner;
    this.standard = standard;
    this.lineBreaks = lineBreaks;
    this.problems = problems;
  }

  boolean sawLineBreak() {
    return sawLineBreak;
  }

  /** Reads a string and returns its bytes. */
  String string() {
    int start = scanner.offset();
    scanner.advance();
    Span quote = scanner.spanFrom(start);
    boolean mayBreak = lineBreaks == LineBreaks.PART_OF_STRING;
    do {
      scanner.skipWhile(c -> c != '"' && (mayBreak || c != '\n'));
    } while (scanner.accept("\"\""));
    String written = scanner.spanFrom(quote.end()).text();
    boolean hasLineBreak = written.indexOf('\n') >= 0;
    sawLineBreak |= hasLineBreak;
    if (!scanner.accept("\"")) {
      return unclosedString(quote, written);
    }
    if (hasLineBreak) {
      problems.add(
          Diagnostic.warning("this string goes on past the end of its line", quote)
              .withLabel("the line break becomes part of it")
              .withHelp("write `\\n` for a line break"));
    }
    String bytes = new String(Encoding.encode(written), ISO_8859_1);
    return Escapes.decode(bytes.replace("\"\"", "\""), standard);
  }

  private String unclosedString(Span quote, String written) {
    int length = written.length();
    while (length > 0 && LINE_ENDINGS.indexOf(written.charAt(length - 1)) >= 0) {
      length--;
    }
    scanner.moveTo(quote.end() + length);
    Diagnostic error =
        Diagnostic.error("this string is never closed", quote).withLabel("it needs a closing `\"`");
    problems.add(written.contains("\\\"") ? error.withHelp(Habits.ESCAPED_QUOTE) : error);
    return "";
  }

  /** Reads a character and returns its one byte. */
  String character() {
    int start = scanner.offset();
    if (scanner.accept("''''")) {
      return "'";
    }
    if (scanner.accept("'\\n'")) {
      return "\n";
    }
    if (scanner.accept("'\\t'")) {
      return "\t";
    }
    scanner.advance();
    int c = scanner.peek();
    scanner.advance();
    boolean escapesQuote = c == '\\' && scanner.at("''");
    if (c != '\'' && Characters.isAscii(c) && !escapesQuote && scanner.accept("'")) {
      return Character.toString(c);
    }
    scanner.moveTo(start + 1);
    skipToLookalike("'");
    scanner.skipWhile(next -> next == '\'');
    problems.add(malformedCharacter(scanner.spanFrom(start)));
    return PLACEHOLDER;
  }

  /** Reads text between curly quotes, the first of which has been passed, as one mistake. */
  void curlyQuoted(int start, String quote) {
    int inside = scanner.offset();
    boolean isClosed = skipToLookalike(quote);
    String text = scanner.spanFrom(inside).text();
    problems.add(
        Characters.unexpected(scanner.spanFrom(start))
            .withReplacement(
                quote + text.substring(0, text.length() - (isClosed ? 1 : 0)) + quote));
  }

  /** Passes the next quote, straight or curly, if one is close by on this line, or else a word. */
  private boolean skipToLookalike(String quote) {
    int start = scanner.offset();
    while (!scanner.atEnd() && !scanner.at("\n") && scanner.offset() < start + LONGEST_GUESS) {
      boolean found =
          scanner.at(quote) || Characters.lookalike(scanner.peek()).orElse("").equals(quote);
      scanner.advance();
      if (found) {
        return true;
      }
    }
    scanner.moveTo(start);
    scanner.skipWhile(Character::isLetterOrDigit);
    return false;
  }

  private static Diagnostic malformedCharacter(Span span) {
    String written = span.text();
    if (written.length() == 1 || !written.endsWith("'")) {
      return Diagnostic.error("this character is never closed", span)
          .withLabel("it needs a closing `'`");
    }
    String inside = written.substring(1, written.length() - 1);
    Diagnostic error =
        Diagnostic.error("a character must be one ASCII character between quotes", span);
    if (inside.equals("\\\\")) {
      return error.withHelp("the backslash is written `'\\'`").withReplacement("'\\'");
    }
    if (inside.equals("'") || inside.equals("\\'")) {
      return error.withHelp("the quote is written `''''`").withReplacement("''''");
    }
    if (inside.startsWith("\\")) {
      return error.withHelp(
          "the only escapes are `'\\n'` and `'\\t'`; write any other code as a number");
    }
    return error
        .withHelp("a string is written between double quotes")
        .withReplacement('"' + inside.replace("\"", "\"\"") + '"');
  }
}
