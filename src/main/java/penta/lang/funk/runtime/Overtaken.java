package penta.lang.funk.runtime;

/** Unwinds a thread that waits for work that comes after a failure. It is never reported. */
final class Overtaken extends RuntimeException {
  private static final long serialVersionUID = 1;

  Overtaken() {
    super(null, null, false, false);
  }
}
