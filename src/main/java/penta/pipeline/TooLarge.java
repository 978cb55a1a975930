package penta.pipeline;

import penta.diagnostic.Diagnostic;
import penta.source.Source;

/** A program that is within the stated limits, but more than this machine can compile. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String title;

  TooLarge(String resource, Exception cause) {
    super(cause);
    title = "the program is too large: compiling it ran out of " + resource;
  }

  public String title() {
    return title;
  }

  public Diagnostic explain(Source source) {
    return Diagnostic.error(title, source.span(0, 0));
  }
}
