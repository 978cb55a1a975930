package penta.diagnostic;

/** The colours of a rendered diagnostic, as the parameters of an ANSI escape sequence. */
enum Ink {
  ERROR("1;31"),
  WARNING("1;33"),
  /** The margin, and the marks under related places. */
  QUIET("1;34"),
  STRONG("1");

  private final String parameters;

  Ink(String parameters) {
    this.parameters = parameters;
  }

  String paint(String text) {
    return "\033[" + parameters + "m" + text + "\033[0m";
  }
}
