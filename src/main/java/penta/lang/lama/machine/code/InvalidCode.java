package penta.lang.lama.machine.code;

import penta.source.Span;

/** Says which rule an instruction breaks. Only code that was read from a file can break one. */
public final class InvalidCode extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span span;
  private final String reason;

  public InvalidCode(Step step, String reason) {
    super(reason, null, false, false);
    this.span = step.span();
    this.reason = reason;
  }

  public Span span() {
    return span;
  }

  public String reason() {
    return reason;
  }
}
