package penta.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.TextRenderer.Style;
import penta.runtime.Console;

/** The streams and the environment variables that a command works with. */
public record Host(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> environment,
    Kind kind) {

  /** Set by the launcher, because Java cannot ask this about standard error alone. */
  private static final String TERMINAL_PROPERTY = "penta.stderrIsTerminal";

  /** What is behind the streams. */
  public enum Kind {
    /** Streams that the caller made. */
    EMBEDDED,
    /** The process's own. */
    PROCESS,
    /** The process's own, with standard error on a terminal. */
    TERMINAL
  }

  /** Returns this process's own streams and environment, and has Ctrl-C reported on them. */
  public static Host ofProcess() {
    Host host =
        new Host(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getenv(),
            Boolean.getBoolean(TERMINAL_PROPERTY) ? Kind.TERMINAL : Kind.PROCESS);
    Interruption.install(host);
    return host;
  }

  /** Ends this process, once all output has been written, unless a signal is ending it. */
  public static void exit(int status) {
    if (!Interruption.takesOver()) {
      // System.exit would first search for a logger, which is slow.
      Runtime.getRuntime().halt(status);
    }
  }

  /** Returns an environment variable. One that is empty counts as unset. */
  public Optional<String> variable(String name) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  /** Tells whether standard input and output are both a terminal. */
  boolean isInteractive() {
    java.io.Console terminal = kind == Kind.EMBEDDED ? null : System.console();
    return terminal != null && terminal.isTerminal();
  }

  Style errorStyle() {
    boolean coloured =
        kind == Kind.TERMINAL
            && variable("NO_COLOR").isEmpty()
            && !variable("TERM").equals(Optional.of("dumb"));
    return coloured ? Style.COLOURED : Style.PLAIN;
  }

  Console newConsole() {
    return new Console(in, out, err, kind != Kind.EMBEDDED);
  }
}
