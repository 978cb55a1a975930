package penta.lang.conlanglang.syntax;

/** Gives up the statement that is being parsed. The reason has already been reported. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  SyntaxError() {
    super(null, null, false, false);
  }
}
