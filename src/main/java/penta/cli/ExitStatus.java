package penta.cli;

/** How a command ended. Scripts depend on the numbers. */
public enum ExitStatus {
  SUCCESS(0, "success, with or without warnings"),
  SOURCE_ERRORS(1, "errors in the source"),
  USAGE(2, "wrong command line, or unreadable file"),
  INTERNAL_FAULT(70, "a fault in Pentaglot"),
  PROGRAM_FAILED(255, "the program failed while running");

  private final int code;
  private final String meaning;

  ExitStatus(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  public int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
