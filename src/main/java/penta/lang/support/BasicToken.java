package penta.lang.support;

import java.util.List;
import penta.index.Indexer;
import penta.index.Lexeme;
import penta.source.Span;

/**
 * What the tokens of all languages have in common.
 *
 * @param <K> the kinds of token
 */
public interface BasicToken<K extends Enum<K>> {
  K kind();

  Span span();

  /** Returns what an editor takes this token for. */
  Lexeme.Kind lexemeKind();

  default String text() {
    return span().text();
  }

  default boolean is(K other) {
    return kind() == other;
  }

  /** Tells whether this is the keyword or the symbol that is spelt so. */
  default boolean is(String spelling) {
    return span().text().equals(spelling);
  }

  /** Tells whether nothing, not even a space, stands between this token and the next. */
  default boolean touches(BasicToken<K> next) {
    return span().end() == next.span().start();
  }

  /** Returns what an error calls this token. */
  default String describe() {
    return text().isEmpty() ? Wording.END_OF_FILE : Wording.quote(text());
  }

  /** Tells an indexer of the tokens of a source, if it wants to know. */
  static void tell(Indexer indexer, List<? extends BasicToken<?>> tokens) {
    if (indexer.isListening()) {
      for (BasicToken<?> token : tokens) {
        indexer.token(token.span(), token.lexemeKind());
      }
    }
  }
}
