package penta.lang.tiny.syntax;

/** The kinds of token. Keywords, operators and punctuation are told apart by their text. */
enum TokenKind {
  NAME,
  INTEGER,
  KEYWORD,
  OPERATOR,
  PUNCTUATION,
  /** A character that belongs to no token. */
  INVALID,
  END
}
