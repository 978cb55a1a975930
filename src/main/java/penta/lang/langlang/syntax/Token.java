package penta.lang.langlang.syntax;

import penta.lang.support.TokenCursor;
import penta.source.Span;

/**
 * One token.
 *
 * @param startsLine whether a line ends between the token before and this one
 */
record Token(TokenKind kind, Span span, boolean startsLine)
    implements TokenCursor.Lexeme<TokenKind> {
  boolean is(TokenKind other) {
    return kind == other;
  }

  String text() {
    return span.text();
  }

  /** Tells whether nothing, not even a space, stands between this token and the next. */
  boolean touches(Token next) {
    return span.end() == next.span.start();
  }
}
