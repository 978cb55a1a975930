package penta.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import penta.lang.Language;
import penta.pipeline.Languages;
import penta.source.Encoding;
import penta.source.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The long runs behind {@code scripts/fuzz}. Each gives the status 1 if it finds a fault. */
@Command(
    name = "scripts/fuzz",
    description = "Looks for faults in Pentaglot, and keeps what shows them in target/fuzz.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    scope = ScopeType.INHERIT)
public final class Fuzz {
  private static final Path FOLDER = Path.of("target", "fuzz");
  private static final String SECONDS = "300";
  private static final String PROGRAMS = "10000";
  private static final int MOST_FAULTS = 20;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Fuzz()).execute(arguments));
  }

  @Command(description = "Runs damage, jazzer and programs, each with its defaults.")
  int all() throws IOException, InterruptedException {
    List<String> every = List.of();
    return damage()
        | jazzer(Integer.parseInt(SECONDS), every)
        | programs(1, Integer.parseInt(PROGRAMS), every, every);
  }

  @Command(description = "Checks every prefix and one-token deletion of every example.")
  int damage() throws IOException {
    int faults = 0;
    for (Language language : Languages.all()) {
      FrontEndTarget frontEnd = new FrontEndTarget(language);
      for (Path example : frontEnd.programsUnder(Path.of("examples"))) {
        faults += damage(frontEnd, example);
      }
    }
    return statusFor(faults);
  }

  private static int damage(FrontEndTarget frontEnd, Path example) throws IOException {
    List<String> texts = Damage.all(Source.read(example).text());
    int faults = 0;
    for (String text : texts) {
      try {
        frontEnd.accept(Encoding.encode(text));
      } catch (RuntimeException | Error thrown) {
        Path kept = keep("damage/" + faults++ + "-" + example.getFileName(), text);
        System.out.println("  " + kept + ": " + thrown);
      }
    }
    System.out.printf("%s: %d damaged texts, %d faults%n", example, texts.size(), faults);
    return faults;
  }

  @Command(description = "Feeds each target the inputs that Jazzer comes up with.")
  int jazzer(
      @Option(names = "--seconds", paramLabel = "N", defaultValue = SECONDS) int seconds,
      @Parameters(paramLabel = "TARGET", arity = "0..*") List<String> names)
      throws IOException, InterruptedException {
    int faults = 0;
    for (FuzzTarget target : chosen(FuzzTarget.all(), FuzzTarget::name, names)) {
      JazzerRun jazzer = new JazzerRun(List.of(target), FOLDER.resolve("jazzer/" + target.name()));
      jazzer.sow(Integer.MAX_VALUE);
      JazzerRun.Result result = jazzer.run("-max_total_time=" + seconds);
      System.out.printf(
          "%s: %d executions, %d edges, %d faults%n",
          target.name(), result.executions(), result.edges(), result.findings().size());
      if (!result.isClean()) {
        System.out.println("  see " + result.log());
        faults++;
      }
    }
    return statusFor(faults);
  }

  @Command(description = "Compares the engines of each language on random programs.")
  int programs(
      @Option(names = "--from", paramLabel = "SEED", defaultValue = "1") long from,
      @Option(names = "--count", paramLabel = "N", defaultValue = PROGRAMS) int count,
      @Option(names = "--engines", paramLabel = "ENGINE", split = ",") List<String> engines,
      @Parameters(paramLabel = "LANGUAGE", arity = "0..*") List<String> names)
      throws IOException {
    int faults = 0;
    for (RandomPrograms each : chosen(RandomPrograms.all(), RandomPrograms::language, names)) {
      Comparison comparison = new Comparison(each, enginesOf(each, engines));
      for (long seed = from; seed < from + count; seed++) {
        if (comparison.faults().size() < MOST_FAULTS) {
          comparison.run(seed);
        }
      }
      faults += report(each.language(), comparison);
    }
    return statusFor(faults);
  }

  /** An engine that is asked for by name runs every program, however slow it is. */
  private List<Engine> enginesOf(RandomPrograms programs, List<String> names) {
    if (names == null || names.isEmpty()) {
      return programs.engines();
    }
    return chosen(programs.engines(), Engine::name, names).stream()
        .map(engine -> new Engine(engine.name(), engine.runner()))
        .toList();
  }

  private static int report(String language, Comparison comparison) throws IOException {
    System.out.printf(
        "%s: %s, %d ended in a run-time error, %d faults%n",
        language,
        comparison.runsByEngine(),
        comparison.failingPrograms(),
        comparison.faults().size());
    for (Comparison.Fault fault : comparison.faults()) {
      String folder = "programs/" + language + "-" + fault.seed() + "/";
      keep(folder + fault.program().source().name(), fault.program().source().text());
      keep(folder + "random.in", fault.program().input());
      String story = fault.program().options() + "\n" + fault.story();
      System.out.println("  see " + keep(folder + "fault.txt", story));
    }
    return comparison.faults().size();
  }

  /** Returns the choices that have been named, or all if none has. */
  private <T> List<T> chosen(List<T> all, Function<T, String> nameOf, List<String> names) {
    if (names == null || names.isEmpty()) {
      return all;
    }
    List<String> known = all.stream().map(nameOf).toList();
    if (!known.containsAll(names)) {
      throw new ParameterException(new CommandLine(this), "choose among " + known);
    }
    return all.stream().filter(each -> names.contains(nameOf.apply(each))).toList();
  }

  private static Path keep(String name, String text) throws IOException {
    Path file = FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, Encoding.encode(text));
  }

  private static int statusFor(int faults) {
    return faults == 0 ? 0 : 1;
  }
}
