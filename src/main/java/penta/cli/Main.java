package penta.cli;

import java.util.List;

/** The entry point: connects the command line to this process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Host.exit(new Cli(Host.ofProcess()).execute(List.of(arguments)));
  }
}
