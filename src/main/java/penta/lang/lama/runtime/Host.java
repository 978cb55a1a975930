package penta.lang.lama.runtime;

import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.Sandbox;
import penta.source.Encoding;

/** The functions of {@code Std} that ask the operating system. */
public final class Host {
  /** A wait status holds the exit code in its second byte. */
  private static final int EXIT_CODE_SHIFT = 8;

  private static final int NANOS_PER_MICRO = 1000;

  private Host() {}

  public static Object sysargs() {
    return Session.current().arguments;
  }

  public static Object getEnv(Object name) {
    Sandbox.require(Sandbox.Resource.ENVIRONMENT, "getEnv");
    String value = System.getenv(Strings.toText(name, "getEnv"));
    return value == null ? Int.ZERO : Encoding.encode(value);
  }

  public static long random(long bound) {
    if (bound <= 0) {
      throw new Failure("invalid range in random: " + bound);
    }
    return ThreadLocalRandom.current().nextLong(bound);
  }

  public static long time() {
    long elapsed = System.nanoTime() - Session.current().startNanos;
    return Session.standard().wrap(elapsed / NANOS_PER_MICRO);
  }

  /**
   * Serves {@code enableGC} and {@code disableGC}, which no program can tell from doing nothing.
   */
  public static void ignoreCollectorHint() {}

  public static long system(Object command) {
    Sandbox.require(Sandbox.Resource.PROCESSES, "system");
    String text = Strings.toText(command, "system");
    try {
      return (long) Shell.run(text) << EXIT_CODE_SHIFT;
    } catch (IOException problem) {
      throw FileAccess.failure("system", FileAccess.reasonFor(problem), text);
    }
  }
}
