package penta.lang.lama.syntax;

/** What the parser can be inside of: something that ends with a token of its own. */
enum Construct {
  UNIT(TokenKind.END),
  /** Anything in parentheses. */
  PARENTHESES(TokenKind.RIGHT_PAREN),
  BRACKETS(TokenKind.RIGHT_BRACKET),
  /** A list or a list pattern. */
  BRACES(TokenKind.RIGHT_BRACE),
  /** A function's body, or the action in a {@code syntax}. */
  BODY(TokenKind.RIGHT_BRACE),
  IF(TokenKind.FI),
  /** A {@code for} up to its {@code do}. */
  FOR_HEAD(TokenKind.DO),
  /** A {@code while}, or the rest of a {@code for}. */
  LOOP(TokenKind.OD),
  DO(TokenKind.OD),
  CASE(TokenKind.ESAC),
  /** A {@code let} up to its {@code in}. */
  LET_HEAD(TokenKind.IN);

  private final TokenKind closer;

  Construct(TokenKind closer) {
    this.closer = closer;
  }

  TokenKind closer() {
    return closer;
  }

  /** Tells whether a token closes this construct or separates its parts. */
  boolean awaits(TokenKind kind) {
    return kind == closer
        || switch (this) {
          case PARENTHESES, BRACKETS, BRACES, FOR_HEAD -> kind == TokenKind.COMMA;
          case IF -> kind == TokenKind.THEN || kind == TokenKind.ELIF || kind == TokenKind.ELSE;
          case CASE -> kind == TokenKind.OF;
          case UNIT, BODY, LOOP, DO, LET_HEAD -> false;
        };
  }
}
