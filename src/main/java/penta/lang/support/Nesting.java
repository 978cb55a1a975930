package penta.lang.support;

import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Counts how deep a parser is, so that the passes after it can recurse without a care. */
public final class Nesting {
  /** Far more than a person writes, and far less than the compiler's stack holds. */
  public static final int LIMIT = 10_000;

  private int depth;

  /** Goes one level down, and tells whether that is within the limit. Always pair with exit. */
  public boolean enter() {
    return ++depth <= LIMIT;
  }

  public void exit() {
    depth--;
  }

  public static Diagnostic tooDeep(Span span) {
    return Diagnostic.error("the program is nested too deeply", span)
        .withLabel("more than " + LIMIT + " levels deep")
        .withHelp("move the inner parts into variables or functions");
  }
}
