package penta.cli;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Gives a built program the JVM that {@code penta run} would.
 *
 * <p>A jar cannot name JVM flags, and without them a trace ends after a thousand calls and an
 * endless recursion takes gigabytes. So a plain {@code java -jar} starts a second JVM, and waits.
 */
public final class TunedJvm {
  /** Those of {@code scripts/jvm.options} that tune the JVM. That file says what each is for. */
  public static final List<String> FLAGS =
      List.of(
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+UseParallelGC",
          "-XX:NewSize=32m",
          "-XX:MaxNewSize=128m",
          "-XX:GCTimeRatio=19",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages",
          "-XX:+UseCompactObjectHeaders",
          "-XX:-UsePerfData",
          "-XX:MaxJavaStackTraceDepth=20000",
          "-XX:StackReservedPages=0",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:C1InlineStackLimit=3");

  /** The name that the program was started by. Whoever sets it has also passed the flags. */
  private static final String COMMAND_PROPERTY = "penta.command";

  /** The process that waits for this one. */
  private static final String WAITER_PROPERTY = "penta.waiter";

  private static final List<String> OPTION_VARIABLES =
      List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

  private static final long WATCH_MILLIS = 500;

  private TunedJvm() {}

  static String commandName() {
    return System.getProperty(COMMAND_PROPERTY, System.getProperty("java.class.path"));
  }

  /** Runs the jar on another JVM and returns its status, unless this one is to run it. */
  static OptionalInt delegate(File jar, List<String> arguments) {
    if (System.getProperty(COMMAND_PROPERTY) != null) {
      Long waiter = Long.getLong(WAITER_PROPERTY);
      if (waiter != null) {
        new Watch(waiter).start();
      }
      return OptionalInt.empty();
    }
    if (hasOptionsFromTheUser()) {
      return OptionalInt.empty();
    }
    try {
      Process child = new ProcessBuilder(commandFor(jar, arguments)).inheritIO().start();
      Interruption.keepQuiet();
      Runtime.getRuntime().addShutdownHook(new Relay(child));
      return OptionalInt.of(waitFor(child));
    } catch (IOException cannotStart) {
      return OptionalInt.empty();
    }
  }

  /** They may set a limit, or attach a profiler, and ours might contradict them. */
  private static boolean hasOptionsFromTheUser() {
    for (String variable : OPTION_VARIABLES) {
      if (!System.getenv().getOrDefault(variable, "").isBlank()) {
        return true;
      }
    }
    Optional<String[]> words = ProcessHandle.current().info().arguments();
    return words.isPresent() && words.get().length > 0 && !words.get()[0].equals("-jar");
  }

  private static List<String> commandFor(File jar, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.addAll(FLAGS);
    command.add("-D" + COMMAND_PROPERTY + "=" + commandName());
    command.add("-D" + WAITER_PROPERTY + "=" + ProcessHandle.current().pid());
    command.add("-jar");
    command.add(jar.getPath());
    command.addAll(arguments);
    return command;
  }

  private static int waitFor(Process child) {
    while (true) {
      try {
        return child.waitFor();
      } catch (InterruptedException _) {
        child.destroy();
      }
    }
  }

  /** Passes on a request to end. A class, because the first lambda of a JVM is slow to link. */
  private static final class Relay extends Thread {
    private final Process child;

    Relay(Process child) {
      this.child = child;
    }

    @Override
    public void run() {
      child.destroy();
      waitFor(child);
    }
  }

  /** Ends this JVM when the one that waits for it is killed, which that cannot pass on. */
  private static final class Watch extends Thread {
    private final long waiter;

    Watch(long waiter) {
      this.waiter = waiter;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        do {
          Thread.sleep(WATCH_MILLIS);
        } while (ProcessHandle.current().parent().filter(it -> it.pid() == waiter).isPresent());
        Host.exit(ExitStatus.PROGRAM_FAILED.code());
      } catch (InterruptedException _) {
        interrupt();
      }
    }
  }
}
