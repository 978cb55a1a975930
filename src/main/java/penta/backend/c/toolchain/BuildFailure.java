package penta.backend.c.toolchain;

/** The C compiler could not make an executable. The message is for the user. */
public final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1;

  BuildFailure(String message) {
    super(message);
  }

  BuildFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
