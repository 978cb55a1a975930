package penta.runtime;

/**
 * Unwinds a program that may not go on, though it has made no error. As with a {@link Failure}, the
 * stack trace tells where it was.
 */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a program was stopped. */
  public enum Reason {
    TIME,
    MEMORY,
    OUTPUT,
    /** Ctrl-C, or its like: whoever started the run no longer wants it. */
    INTERRUPT,
    /** Nobody reads the output any more. */
    CLOSED_PIPE
  }

  private final Reason reason;

  public Stopped(Reason reason) {
    super(reason.name());
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
