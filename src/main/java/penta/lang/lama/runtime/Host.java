package penta.lang.lama.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import penta.runtime.Console;
import penta.runtime.Failure;
import penta.runtime.Int;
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
    String text = Strings.toText(command, "system");
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", text);
    Console console = Terminal.console();
    console.flush();
    try {
      int exitCode =
          console.ownsProcessStreams() ? shell.inheritIO().start().waitFor() : relay(shell);
      return (long) exitCode << EXIT_CODE_SHIFT;
    } catch (IOException problem) {
      throw FileAccess.failure("system", FileAccess.reasonFor(problem), text);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw FileAccess.failure("system", "interrupted", text);
    }
  }

  /**
   * Runs a command for a program whose streams a child cannot inherit. The command reads no input,
   * and its errors wait in a file, so that it never blocks on one pipe while we read another.
   */
  private static int relay(ProcessBuilder shell) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("penta", ".stderr");
    try {
      Process child = shell.redirectError(errors.toFile()).start();
      child.getOutputStream().close();
      child.getInputStream().transferTo(ConsoleStream.output());
      int exitCode = child.waitFor();
      Files.copy(errors, ConsoleStream.error());
      return exitCode;
    } finally {
      Files.delete(errors);
    }
  }
}
