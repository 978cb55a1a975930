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
public abstract class TokenCursor<K extends Enum<K>, T extends BasicToken<K>> {
  protected final List<T> tokens;
  protected int position;

  protected TokenCursor(List<T> tokens) {
    this.tokens = tokens;
  }

  public final int position() {
    return position;
  }

  public T current() {
    return tokens.get(position);
  }

  /** Returns the token that was passed last, or the first if none was. */
  public T previous() {
    return tokens.get(Math.max(position - 1, 0));
  }

  /** Looks some tokens beyond the current one. */
  public final T peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  public final boolean at(K kind) {
    return current().is(kind);
  }

  public final boolean at(String spelling) {
    return current().is(spelling);
  }

  public final boolean atEnd() {
    return current().is(tokens.getLast().kind());
  }

  public T advance() {
    T passed = current();
    position = Math.min(position + 1, tokens.size() - 1);
    return passed;
  }

  public final boolean accept(K kind) {
    return advanceIf(at(kind));
  }

  public final boolean accept(String spelling) {
    return advanceIf(at(spelling));
  }

  private boolean advanceIf(boolean found) {
    if (found) {
      advance();
    }
    return found;
  }

  /** Returns the span from the start of {@code first} to the end of the last token passed. */
  public final Span spanFrom(Span first) {
    Span last = previous().span();
    return last.end() < first.start() ? first : first.to(last);
  }
}
