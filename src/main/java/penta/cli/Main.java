package penta.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point: connects the command line to this process. */
public final class Main {
  /** Set by the launcher, because Java cannot ask this about standard error alone. */
  private static final String TERMINAL_PROPERTY = "penta.stderrIsTerminal";

  private Main() {}

  public static void main(String[] arguments) {
    Host host =
        new Host(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getenv(),
            Boolean.getBoolean(TERMINAL_PROPERTY) ? Host.Kind.TERMINAL : Host.Kind.PROCESS);
    int status = new Cli(host).execute(List.of(arguments));
    // All output has been written. System.exit would first search for a logger, which is slow.
    Runtime.getRuntime().halt(status);
  }
}
