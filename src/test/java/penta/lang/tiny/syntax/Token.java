package penta.lang.tiny.syntax;

import penta.index.Lexeme;
import penta.lang.support.BasicToken;
import penta.source.Span;

/** One token. */
record Token(TokenKind kind, Span span) implements BasicToken<TokenKind> {
  @Override
  public Lexeme.Kind lexemeKind() {
    return switch (kind) {
      case NAME -> Lexeme.Kind.NAME;
      case INTEGER -> Lexeme.Kind.NUMBER;
      case KEYWORD -> Lexeme.Kind.KEYWORD;
      case OPERATOR -> Lexeme.Kind.OPERATOR;
      case PUNCTUATION -> Lexeme.Kind.PUNCTUATION;
      case INVALID, END -> Lexeme.Kind.INVALID;
    };
  }
}
