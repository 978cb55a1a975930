package penta.lang.support;

/** Unwinds a parser to the statement that it gives up, once the error has been reported. */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Abandoned() {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }
}
