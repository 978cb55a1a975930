package penta.lang.langlang.syntax;

import penta.index.Lexeme;
import penta.lang.support.BasicToken;
import penta.source.Span;

/**
 * One token.
 *
 * @param startsLine whether a line ends between the token before and this one
 */
record Token(TokenKind kind, Span span, boolean startsLine) implements BasicToken<TokenKind> {
  @Override
  public Lexeme.Kind lexemeKind() {
    return kind.lexemeKind();
  }
}
