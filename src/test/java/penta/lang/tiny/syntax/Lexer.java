package penta.lang.tiny.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.source.Source;

/** Cuts a source into tokens. What is no token is left for the parser to report. */
final class Lexer {
  private static final Set<String> KEYWORDS =
      Set.of("fun", "var", "if", "else", "while", "print", "return");

  private final Scanner scanner;

  private Lexer(Source source) {
    this.scanner = new Scanner(source);
  }

  /** Returns the tokens, of which the last is {@code END}. */
  static List<Token> tokenize(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.token());
    } while (!tokens.getLast().is(TokenKind.END));
    return tokens;
  }

  private Token token() {
    scanner.skipWhile(Character::isWhitespace);
    while (scanner.at("#")) {
      scanner.skipRestOfLine();
      scanner.skipWhile(Character::isWhitespace);
    }
    int start = scanner.offset();
    TokenKind kind = scan(start);
    return new Token(kind, scanner.spanFrom(start));
  }

  private TokenKind scan(int start) {
    int first = scanner.peek();
    if (Characters.isDigit(first)) {
      scanner.skipWhile(Characters::isDigit);
      return TokenKind.INTEGER;
    }
    if (Characters.isWordCharacter(first)) {
      scanner.skipWhile(Characters::isWordCharacter);
      return KEYWORDS.contains(scanner.spanFrom(start).text()) ? TokenKind.KEYWORD : TokenKind.NAME;
    }
    if (scanner.accept("==") || scanner.accept("!=")) {
      return TokenKind.OPERATOR;
    }
    scanner.advance();
    return switch (first) {
      case Scanner.END -> TokenKind.END;
      case '=', '<', '>', '+', '-', '*', '/', '%' -> TokenKind.OPERATOR;
      case '(', ')', '{', '}', ',', ';' -> TokenKind.PUNCTUATION;
      default -> TokenKind.INVALID;
    };
  }
}
