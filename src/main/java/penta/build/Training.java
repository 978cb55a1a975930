package penta.build;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import penta.cli.Cli;
import penta.cli.Host;
import penta.cli.Main;
import penta.pipeline.Languages;

/**
 * Uses the command line as people do, while the JVM records what to put in its ahead-of-time cache.
 */
public final class Training {
  private Training() {}

  /** Runs the programs under the given folders, whether or not they work. */
  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      for (Path program : programsIn(Path.of(folder))) {
        execute(inputOf(program), "run", program.toString());
        execute(new byte[0], "check", program.toString());
      }
    }
    // Last, because it ends the process.
    Main.main(new String[] {"--version"});
  }

  private static List<Path> programsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> Languages.forFile(file.toString()).isPresent()).sorted().toList();
    }
  }

  private static byte[] inputOf(Path program) throws IOException {
    String name = program.toString();
    Path input = Path.of(name.substring(0, name.lastIndexOf('.')) + ".in");
    return Files.exists(input) ? Files.readAllBytes(input) : new byte[0];
  }

  private static void execute(byte[] input, String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Host host =
        new Host(
            new ByteArrayInputStream(input), nowhere, nowhere, System.getenv(), Host.Kind.EMBEDDED);
    new Cli(host).execute(List.of(arguments));
  }
}
