package penta.lamac;

import java.nio.file.Path;
import java.util.List;
import penta.cli.Host;

/** The entry point: connects {@code lamac} to this process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Host.exit(new Lamac(Host.ofProcess(), Path.of("")).execute(List.of(arguments)));
  }
}
