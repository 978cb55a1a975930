package penta.repl;

/** What has become of an entry, or of a session that nobody attends: of its first bad entry. */
public enum Verdict {
  SUCCESS,
  REJECTED,
  FAILED,
  FAULT,
  INTERRUPTED,
  OUTPUT_CLOSED
}
