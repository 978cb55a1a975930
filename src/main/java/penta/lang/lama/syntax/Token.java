package penta.lang.lama.syntax;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.index.Lexeme;
import penta.lang.support.BasicToken;
import penta.lang.support.Wording;
import penta.source.Span;

/**
 * One token.
 *
 * @param text as it is written; for a string or a character, its bytes
 * @param startsLine whether a line ends between the token before and this one
 * @param problems what is wrong in the token or just before it
 */
record Token(TokenKind kind, String text, Span span, boolean startsLine, List<Diagnostic> problems)
    implements BasicToken<TokenKind> {

  @Override
  public Lexeme.Kind lexemeKind() {
    return kind.lexemeKind();
  }

  boolean startsWith(String symbol) {
    return kind == TokenKind.SYMBOLS && text.startsWith(symbol);
  }

  /** Returns a run of symbols up to where a comment would start. */
  String symbols() {
    int comment = text.indexOf("--");
    return comment < 0 ? text : text.substring(0, comment);
  }

  Name name() {
    return new Name(text, span);
  }

  @Override
  public String describe() {
    return switch (kind) {
      case END -> Wording.END_OF_FILE;
      case STRING -> "a string";
      case CHARACTER -> "a character";
      case SYMBOLS -> Wording.quote(symbols());
      default -> Wording.quote(text);
    };
  }
}
