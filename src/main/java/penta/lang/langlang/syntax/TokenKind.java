package penta.lang.langlang.syntax;

import penta.index.Lexeme;

/** The kinds of token. */
enum TokenKind {
  INTEGER,
  STRING,
  NAME,
  PRINT,
  READ_INTEGER,
  READ_LANGUAGE,

  PLUS,
  UNION,
  INTERSECTION,
  STAR,
  CARET,
  ASSIGN,
  SEMICOLON,
  COMMA,
  LEFT_PAREN,
  RIGHT_PAREN,
  LEFT_BRACE,
  RIGHT_BRACE,

  /** Text that is no token. */
  INVALID,
  END;

  Lexeme.Kind lexemeKind() {
    return switch (this) {
      case INTEGER -> Lexeme.Kind.NUMBER;
      case STRING -> Lexeme.Kind.STRING;
      case NAME -> Lexeme.Kind.NAME;
      case PRINT, READ_INTEGER, READ_LANGUAGE -> Lexeme.Kind.KEYWORD;
      case PLUS, UNION, INTERSECTION, STAR, CARET, ASSIGN -> Lexeme.Kind.OPERATOR;
      case SEMICOLON, COMMA, LEFT_PAREN, RIGHT_PAREN, LEFT_BRACE, RIGHT_BRACE ->
          Lexeme.Kind.PUNCTUATION;
      case INVALID, END -> Lexeme.Kind.INVALID;
    };
  }

  boolean startsExpression() {
    return switch (this) {
      case INTEGER, STRING, NAME, PRINT, READ_INTEGER, READ_LANGUAGE, LEFT_PAREN, LEFT_BRACE ->
          true;
      default -> false;
    };
  }
}
