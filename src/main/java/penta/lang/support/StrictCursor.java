package penta.lang.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;

/**
 * The cursor of a parser that gives up a statement at its first error, by throwing {@link
 * Abandoned}. Where to go on from there is for each language to say.
 */
public abstract class StrictCursor<K extends Enum<K>, T extends BasicToken<K>>
    extends TokenCursor<K, T> {
  private static final int NOWHERE = -1;

  private final Diagnostics diagnostics;
  private final Nesting nesting = new Nesting();
  private int lastMismatch = NOWHERE;

  protected StrictCursor(List<T> tokens, Diagnostics diagnostics) {
    super(tokens);
    this.diagnostics = diagnostics;
    BasicToken.tell(diagnostics.indexer(), tokens);
  }

  public final T expect(K kind, String wanted) {
    if (!at(kind)) {
      throw abandon(expected(wanted));
    }
    return advance();
  }

  public final T expect(String spelling) {
    if (!at(spelling)) {
      throw abandon(expected(Wording.quote(spelling)));
    }
    return advance();
  }

  /** Expects the bracket that closes another. */
  public final void close(T opener, String closer) {
    if (!accept(closer)) {
      throw abandon(unclosed(opener, Wording.quote(closer)));
    }
  }

  /** Parses one or more items with commas between them. */
  public final <N> List<N> commaSeparated(Supplier<N> item) {
    List<N> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** Parses something one level deeper in the program. */
  public final <N> N nested(Supplier<N> rule) {
    try {
      if (!nesting.enter()) {
        throw tooDeep(Nesting.tooDeep(current().span()));
      }
      return rule.get();
    } finally {
      nesting.exit();
    }
  }

  /** Reports nesting beyond the limit, and returns what to throw. */
  protected Abandoned tooDeep(Diagnostic error) {
    return abandon(error);
  }

  /** Returns the error for the current token, when the grammar wants something else. */
  public Diagnostic expected(String wanted) {
    return Wording.expected(wanted, current().describe(), current().span());
  }

  /** Returns the error for a bracket that should have been closed here. */
  public final Diagnostic unclosed(T opener, String wanted) {
    return expected(wanted).withRelated(opener.span(), "opened here");
  }

  /** Reports a mistake after which the parser knows how to go on. */
  public final void report(Diagnostic error) {
    diagnostics.report(error);
  }

  /** Reports that the current token does not fit, unless that is already known. */
  public final void mismatch(Diagnostic error) {
    Optional<Diagnostic> news = review(error);
    if (news.isPresent() && position != lastMismatch) {
      if (runsOutOfText()) {
        diagnostics.noteEarlyEnd();
      }
      report(news.get());
    }
    excuseCurrent();
  }

  /** Reports a mismatch, and returns what to throw. */
  public final Abandoned abandon(Diagnostic error) {
    mismatch(error);
    return new Abandoned();
  }

  /** Has the last word on a mismatch, which is nothing if an earlier error explains it. */
  protected Optional<Diagnostic> review(Diagnostic error) {
    return Optional.of(error);
  }

  /** Tells whether more text could mend a mismatch here. */
  protected boolean runsOutOfText() {
    return atEnd();
  }

  /** Keeps quiet about the current token from now on. */
  protected final void excuseCurrent() {
    lastMismatch = position;
  }

  protected final boolean hasMismatched() {
    return lastMismatch != NOWHERE;
  }
}
