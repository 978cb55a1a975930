package penta.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import penta.cli.Cli;
import penta.cli.Host;
import penta.cli.Main;
import penta.lang.Language;
import penta.pipeline.Languages;

/**
 * Uses the command line as people do, while the JVM records what to put in its ahead-of-time cache.
 */
public final class Training {
  private static final String GENERAL = "general";
  private static final String LAMAC = "lamac";
  private static final String LSP = "lsp";
  private static final List<Path> FOLDERS =
      List.of(Path.of("examples"), Path.of("scripts/training"));
  private static final byte[] NO_INPUT = {};

  private Training() {}

  /**
   * Takes the name of a cache, or with no argument prints the names that there are.
   *
   * <p>The JVM loads every class of a cache before it starts a program. So a plain {@code penta
   * run} has a small cache for each language, named after its extension, beside the one for all
   * else.
   */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    if (arguments.length == 0) {
      printCacheNames();
      return;
    }
    // Loaded but not called, because they would end the process or report its end.
    Class.forName(Main.class.getName());
    Class.forName(Main.class.getPackageName() + ".Interruption");
    Runtime.getRuntime().addShutdownHook(new Thread());
    keepShapeOfEntry();
    if (arguments[0].equals(GENERAL)) {
      useEveryCommand();
    } else if (arguments[0].equals(LAMAC)) {
      LamacTraining.run(programsEndingIn(".lama"));
    } else if (arguments[0].equals(LSP)) {
      execute(LspTraining.session(programsEndingIn("")), LSP);
    } else {
      for (Path program : programsEndingIn("." + arguments[0])) {
        execute(inputOf(program), "run", program.toString());
      }
    }
  }

  /**
   * A program is entered through a method handle, whose code the JVM generates once for each shape.
   * A cache keeps such code only for lambdas, so here is one of the same shape.
   */
  private static void keepShapeOfEntry() {
    IntConsumer likeAnEntry = _ -> {};
    likeAnEntry.accept(0);
  }

  private static void printCacheNames() throws IOException {
    System.out.println(GENERAL);
    System.out.println(LAMAC);
    System.out.println(LSP);
    for (Language language : Languages.all()) {
      String extension = language.extensions().getFirst();
      if (!programsEndingIn(extension).isEmpty()) {
        System.out.println(extension.substring(1));
      }
    }
  }

  private static void useEveryCommand() throws IOException {
    for (Path program : programsEndingIn("")) {
      execute(inputOf(program), "run", "-I", ".", program.toString());
      execute(NO_INPUT, "check", "--format", "json", program.toString());
    }
    for (Language language : Languages.all()) {
      execute("1\n".getBytes(UTF_8), "repl", language.name());
    }
    execute(NO_INPUT, "test", "scripts/training");
    execute(NO_INPUT, "run", "--timeout", "9", "--sandbox", "scripts/training/funk-tour.funk");
    for (String option : List.of("--help", "--version", "--unknown")) {
      execute(NO_INPUT, option);
    }
  }

  private static List<Path> programsEndingIn(String ending) throws IOException {
    List<Path> programs = new ArrayList<>();
    for (Path folder : FOLDERS) {
      try (Stream<Path> files = Files.walk(folder)) {
        files
            .filter(file -> file.toString().endsWith(ending))
            .filter(file -> Languages.forFile(file.toString()).isPresent())
            .sorted()
            .forEach(programs::add);
      }
    }
    return programs;
  }

  private static byte[] inputOf(Path program) throws IOException {
    String name = program.toString();
    Path input = Path.of(name.substring(0, name.lastIndexOf('.')) + ".in");
    return Files.exists(input) ? Files.readAllBytes(input) : NO_INPUT;
  }

  private static void execute(byte[] input, String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Host host =
        new Host(
            new ByteArrayInputStream(input), nowhere, nowhere, System.getenv(), Host.Kind.EMBEDDED);
    new Cli(host).execute(List.of(arguments));
  }
}
