package penta.cli;

/** How a command ended. Scripts depend on the numbers. */
enum ExitStatus {
  SUCCESS(0),
  SOURCE_ERRORS(1),
  USAGE(2),
  INTERNAL_FAULT(70),
  PROGRAM_FAILED(255);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
