package penta.lang.funk.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Scanner;
import penta.lang.support.Wording;
import penta.source.Encoding;
import penta.source.Span;

/** Reads string and character literals, whose values are bytes. */
final class Quotations {
  private static final String ESCAPE_LETTERS = "nrta\"\\";
  private static final String ESCAPED = "\n\r\t\007\"\\";
  private static final String ESCAPES_HELP =
      "the escapes are `\\n`, `\\r`, `\\t`, `\\a`, `\\\"` and `\\\\`";

  private final Scanner scanner;
  private final Diagnostics diagnostics;

  Quotations(Scanner scanner, Diagnostics diagnostics) {
    this.scanner = scanner;
    this.diagnostics = diagnostics;
  }

  Token string() {
    int start = scanner.offset();
    scanner.advance();
    StringBuilder text = new StringBuilder();
    while (!scanner.accept("\"")) {
      if (atEndOfLine()) {
        return invalid(
            Diagnostic.error("this string is not closed on its line", scanner.spanFrom(start))
                .withHelp("end it with `\"`; a line break in a string is written `\\n`"));
      }
      text.appendCodePoint(scanner.peek() == '\\' ? escape() : take());
    }
    return new Token(TokenKind.STRING, bytesOf(text.toString()), scanner.spanFrom(start));
  }

  Token character() {
    int start = scanner.offset();
    for (int i = 0; i < ESCAPE_LETTERS.length(); i++) {
      if (scanner.accept("'\\" + ESCAPE_LETTERS.charAt(i) + "'")) {
        return new Token(TokenKind.CHARACTER, ESCAPED.substring(i, i + 1), scanner.spanFrom(start));
      }
    }
    if (scanner.accept("'\\''")) {
      return malformed(start, "a single quote needs no escape: write `'''`");
    }
    scanner.advance();
    String bytes = atEndOfLine() ? "" : bytesOf(Character.toString(take()));
    if (bytes.isEmpty() || !scanner.accept("'")) {
      return unclosedCharacter(start);
    }
    return bytes.length() == 1
        ? new Token(TokenKind.CHARACTER, bytes, scanner.spanFrom(start))
        : malformed(
            start,
            "a `char` is one byte, and this takes " + bytes.length() + "; put it in a string");
  }

  private Token unclosedCharacter(int start) {
    scanner.moveTo(start + 1);
    boolean isEscape = scanner.peek() == '\\';
    scanner.skipWhile(c -> c != '\'' && c != '\n');
    scanner.accept("'");
    return malformed(
        start,
        isEscape
            ? ESCAPES_HELP
            : "single quotes hold exactly one character; a string takes double quotes");
  }

  private int escape() {
    int start = scanner.offset();
    scanner.advance();
    if (atEndOfLine()) {
      return '\\';
    }
    int letter = take();
    int known = ESCAPE_LETTERS.indexOf(letter);
    if (known >= 0) {
      return ESCAPED.charAt(known);
    }
    Span span = scanner.spanFrom(start);
    diagnostics.report(
        Diagnostic.error("unknown escape " + Wording.quote(span.text()), span)
            .withHelp(ESCAPES_HELP));
    return letter;
  }

  private Token malformed(int start, String help) {
    return invalid(
        Diagnostic.error("malformed character literal", scanner.spanFrom(start)).withHelp(help));
  }

  private Token invalid(Diagnostic error) {
    diagnostics.report(error);
    return new Token(TokenKind.INVALID, "", error.span());
  }

  private int take() {
    int c = scanner.peek();
    scanner.advance();
    return c;
  }

  private boolean atEndOfLine() {
    return scanner.atEnd() || scanner.peek() == '\n';
  }

  private static String bytesOf(String text) {
    return new String(Encoding.encode(text), ISO_8859_1);
  }
}
