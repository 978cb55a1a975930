package penta.lang.support;

import java.util.List;
import penta.source.Span;

/**
 * A parser's place in a list of tokens. The last stands for the end of the text and is never
 * passed.
 *
 * @param <K> the kinds of token
 * @param <T> the tokens
 */
public abstract class TokenCursor<K extends Enum<K>, T extends TokenCursor.Lexeme<K>> {
  /** What a cursor needs to know of a token. */
  public interface Lexeme<K> {
    K kind();

    Span span();
  }

  protected final List<T> tokens;
  protected int position;

  protected TokenCursor(List<T> tokens) {
    this.tokens = tokens;
  }

  public final int position() {
    return position;
  }

  public final T current() {
    return tokens.get(position);
  }

  /** Returns the token that was passed last, or the first if none was. */
  public final T previous() {
    return tokens.get(Math.max(position - 1, 0));
  }

  public final boolean at(K kind) {
    return current().kind() == kind;
  }

  /** Looks at the token after the current one. */
  public final boolean nextIs(K kind) {
    return position + 1 < tokens.size() && tokens.get(position + 1).kind() == kind;
  }

  public final T advance() {
    T passed = current();
    position = Math.min(position + 1, tokens.size() - 1);
    return passed;
  }

  public final boolean accept(K kind) {
    boolean found = at(kind);
    if (found) {
      advance();
    }
    return found;
  }

  /** Returns the span from the start of {@code first} to the end of the last token passed. */
  public final Span spanFrom(Span first) {
    return first.to(previous().span());
  }
}
