package penta.lang.lama.machine.format;

/** Says why a bytecode file cannot be read, and at which of its bytes. */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int offset;
  final String reason;

  Malformed(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
    this.reason = reason;
  }
}
