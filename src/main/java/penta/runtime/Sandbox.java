package penta.runtime;

/** The gate that a runtime passes before it reaches for anything but the program's own streams. */
public final class Sandbox {
  private Sandbox() {}

  /** What a program may ask of the system. */
  public enum Resource {
    FILES("use files"),
    PROCESSES("start processes"),
    ENVIRONMENT("read the environment");

    private final String action;

    Resource(String action) {
      this.action = action;
    }
  }

  /** Fails if the current run is in a sandbox. */
  public static void require(Resource resource, String function) {
    if (Execution.current().limits().sandbox()) {
      throw new Failure(
          function + ": a program in the sandbox cannot " + resource.action,
          "it has only its arguments, standard input, standard output and standard error");
    }
  }
}
