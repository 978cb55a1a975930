package penta.lang.funk.syntax;

/** What a token is. */
enum TokenKind {
  NAME,
  INTEGER,
  REAL,
  CHARACTER,
  STRING,
  /** A reserved word, an operator or punctuation, which is told from the others by its text. */
  FIXED,
  NEWLINE,
  END,
  /** Text that the lexer has already reported. */
  INVALID
}
