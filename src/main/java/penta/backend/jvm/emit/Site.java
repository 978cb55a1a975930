package penta.backend.jvm.emit;

import penta.source.Span;

/** An operation that can fail or call, and the function of the source that it stands in. */
public record Site(String function, Span span) {
  /** The line number of code that has no site. The sites of a class count from 1. */
  public static final int NONE = 0;
}
