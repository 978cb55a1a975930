package penta.lang.langlang.syntax;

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
  EQUALS,
  SEMICOLON,
  COMMA,
  LEFT_PAREN,
  RIGHT_PAREN,
  LEFT_BRACE,
  RIGHT_BRACE,

  /** Text that is no token. */
  INVALID,
  END;

  boolean startsExpression() {
    return switch (this) {
      case INTEGER, STRING, NAME, PRINT, READ_INTEGER, READ_LANGUAGE, LEFT_PAREN, LEFT_BRACE ->
          true;
      default -> false;
    };
  }
}
