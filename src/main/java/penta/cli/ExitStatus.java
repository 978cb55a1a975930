package penta.cli;

/** How a command ended. Scripts depend on the numbers. */
public enum ExitStatus {
  SUCCESS(0, "success, with or without warnings"),
  SOURCE_ERRORS(1, "errors in the source, or failed cases"),
  USAGE(2, "wrong command line, or unreadable file"),
  INTERNAL_FAULT(70, "a fault in Pentaglot"),
  LIMIT_REACHED(124, "a limit on time, memory or output was reached"),
  INTERRUPTED(130, "interrupted by Ctrl-C"),
  CLOSED_PIPE(141, "the reader of standard output has closed it"),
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
