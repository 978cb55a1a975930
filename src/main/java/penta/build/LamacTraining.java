package penta.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import penta.cli.Host;
import penta.lamac.Lamac;
import penta.lamac.Main;

/** Uses {@code lamac} as a Makefile does, in a temporary folder, for its ahead-of-time cache. */
final class LamacTraining {
  /** A native link then writes all its C, but waits for no compiler and needs none. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of("CC", "false", "PATH", "/usr/bin:/bin");

  private final Path folder;

  private LamacTraining(Path folder) {
    this.folder = folder;
  }

  static void run(List<Path> programs) throws IOException, ClassNotFoundException {
    // Loaded but not called, because it would end the process.
    Class.forName(Main.class.getName());
    Path folder = Files.createTempDirectory("lamac");
    try {
      new LamacTraining(folder).useEveryMode(programs);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private void useEveryMode(List<Path> programs) throws IOException {
    Files.writeString(folder.resolve("Unit.lama"), "public infix +++ at + (a, b) { a + b }");
    Path main = Files.writeString(folder.resolve("main.lama"), "import Unit; write (1 +++ 2)");
    execute("-g", "-c", "Unit.lama");
    execute("-I", ".", "--jvm", main.toString());
    execute("-I", ".", "-c", "-ds", "-dp", main.toString());
    for (Path program : programs) {
      String file = program.toAbsolutePath().toString();
      for (String mode : List.of("-c", "--jvm", "--native", "-g", "-i", "-s", "-b")) {
        execute("-I", ".", mode, file);
      }
    }
  }

  private void execute(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Host host =
        new Host(InputStream.nullInputStream(), nowhere, nowhere, ENVIRONMENT, Host.Kind.EMBEDDED);
    new Lamac(host, folder).execute(List.of(arguments));
  }
}
