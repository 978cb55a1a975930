package penta.lang.langlang.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.lang.langlang.runtime.Integers;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.source.Source;
import penta.source.Span;

/** Cuts a text into tokens. What is no token is left for the parser to report, if it gets there. */
final class Lexer {
  private final Scanner scanner;
  private final Diagnostics diagnostics;

  private Lexer(Source source, Diagnostics diagnostics) {
    this.scanner = new Scanner(source);
    this.diagnostics = diagnostics;
  }

  /** Returns the tokens, of which the last is {@code END}. */
  static List<Token> tokenize(Source source, Diagnostics diagnostics) {
    Lexer lexer = new Lexer(source, diagnostics);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.token());
    } while (!tokens.getLast().is(TokenKind.END));
    return tokens;
  }

  private Token token() {
    boolean startsLine = skipBlanks();
    while (skipForeignComment()) {
      startsLine |= skipBlanks();
    }
    int start = scanner.offset();
    TokenKind kind = scan();
    return new Token(kind, scanner.spanFrom(start), startsLine);
  }

  /** Passes white space, and tells whether a line ended in it. */
  private boolean skipBlanks() {
    boolean lineEnded = false;
    for (int c = scanner.peek(); c == ' ' || c == '\t' || c == '\n'; c = scanner.peek()) {
      lineEnded |= c == '\n';
      scanner.advance();
    }
    return lineEnded;
  }

  private TokenKind scan() {
    int first = scanner.peek();
    if (Characters.isLower(first)) {
      return word();
    }
    if (Characters.isDigit(first)) {
      return integer();
    }
    scanner.advance();
    return switch (first) {
      case Scanner.END -> TokenKind.END;
      case '"' -> restOfString();
      case '+' -> TokenKind.PLUS;
      case 'U' -> TokenKind.UNION;
      case 'I' -> TokenKind.INTERSECTION;
      case '*' -> TokenKind.STAR;
      case '^' -> TokenKind.CARET;
      case '=' -> TokenKind.ASSIGN;
      case ';' -> TokenKind.SEMICOLON;
      case ',' -> TokenKind.COMMA;
      case '(' -> TokenKind.LEFT_PAREN;
      case ')' -> TokenKind.RIGHT_PAREN;
      case '{' -> TokenKind.LEFT_BRACE;
      case '}' -> TokenKind.RIGHT_BRACE;
      default -> TokenKind.INVALID;
    };
  }

  private TokenKind word() {
    int start = scanner.offset();
    scanner.skipWhile(Characters::isLower);
    return switch (scanner.spanFrom(start).text()) {
      case "print" -> TokenKind.PRINT;
      case "readint" -> TokenKind.READ_INTEGER;
      case "readlang" -> TokenKind.READ_LANGUAGE;
      default -> TokenKind.NAME;
    };
  }

  private TokenKind integer() {
    int start = scanner.offset();
    scanner.skipWhile(Characters::isDigit);
    boolean fits = Integers.parse(scanner.spanFrom(start).text()) != Integers.TOO_LARGE;
    return fits ? TokenKind.INTEGER : TokenKind.INVALID;
  }

  /** A bad string runs to its closing quote, or, if its line has none, over its letters only. */
  private TokenKind restOfString() {
    int start = scanner.offset();
    scanner.skipWhile(Characters::isLower);
    int endOfLetters = scanner.offset();
    if (scanner.accept("\"")) {
      return endOfLetters > start ? TokenKind.STRING : TokenKind.INVALID;
    }
    scanner.skipWhile(c -> c != '"' && c != '\n');
    if (!scanner.accept("\"")) {
      scanner.moveTo(endOfLetters);
    }
    return TokenKind.INVALID;
  }

  /** Reports another language's comment and passes it, so that its words cause no more errors. */
  private boolean skipForeignComment() {
    int start = scanner.offset();
    if (!scanner.accept("#")
        && !scanner.accept("//")
        && !scanner.accept("--")
        && !scanner.accept("/*")
        && !scanner.accept("(*")) {
      return false;
    }
    Span opener = scanner.spanFrom(start);
    diagnostics.report(InvalidTokens.error(opener, "LangLang has no comments"));
    switch (opener.text()) {
      case "/*" -> scanner.skipPast("*/");
      case "(*" -> scanner.skipPast("*)");
      default -> scanner.skipRestOfLine();
    }
    return true;
  }
}
