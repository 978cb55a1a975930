package penta.lamac.link;

/** Bytes that are not the file they should be. The message goes on from the file's name. */
public final class MalformedFile extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;

  MalformedFile(String reason) {
    super(reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
