package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import penta.Run;
import penta.files.FileProblems;
import penta.files.WholeFile;
import penta.runtime.Limits;
import penta.runtime.Stopped;
import penta.testing.BadCase;
import penta.testing.CaseFinder;
import penta.testing.JsonReport;
import penta.testing.JunitReport;
import penta.testing.Player;
import penta.testing.Results;
import penta.testing.StoredCase;
import penta.testing.Suite;
import penta.testing.TextReport;
import penta.testing.Verdict;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta test}: runs cases, and compares what they do with what they must. */
final class TestCommand implements Command {
  private static final int DEFAULT_SECONDS = 30;

  /** No less than the stack of a run without limits, so that a recursion ends as it does there. */
  private static final int DEFAULT_MEMORY_MB = 512;

  private static final int DEFAULT_OUTPUT_MB = 16;

  @Override
  public String name() {
    return "test";
  }

  @Override
  public CommandSpec grammar() {
    String description =
        "Run programs and compare them with their expectations. Unless told otherwise, each gets "
            + (DEFAULT_SECONDS + " seconds, " + DEFAULT_MEMORY_MB + " MB of memory and ")
            + (DEFAULT_OUTPUT_MB + " MB of output.");
    String formats = "text (the default) or json, on standard output.";
    String jobs = "How many cases run at once. Default: one for each processor.";
    return LimitOptions.addTo(Grammar.withSourceOptions(Grammar.command(description)))
        .addOption(Grammar.option("--jobs", "COUNT", jobs).type(int.class).build())
        .addOption(Grammar.option("--format", "FORMAT", formats).type(Format.class).build())
        .addOption(
            Grammar.option("--junit", "FILE", "Also write JUnit XML.").type(Path.class).build())
        .addOption(Grammar.flag("--update", "Record what the programs do as their expectations."))
        .addPositional(Grammar.operands("PATH", "A folder of cases, a program, or a .jsonl file."));
  }

  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    boolean updates = parsed.matchedOptionValue("--update", false);
    Loader loader = new Loader(host, Grammar.sourceOptions(parsed));
    Player.Mode mode = updates ? Player.Mode.UPDATE : Player.Mode.REPORT;
    Suite suite = new Suite(new Player(loader::readerFor, limits(parsed), mode), jobs(parsed));
    List<StoredCase> cases = find(Grammar.operandsOf(parsed), loader, updates);
    // A wrong standard is a mistake on the command line, not a failure of each case.
    cases.stream().map(StoredCase::language).distinct().forEach(loader::readerFor);
    Format format = parsed.matchedOptionValue("--format", Format.TEXT);
    TestProgress progress = new TestProgress(host, format);
    Interruption.listen(host);
    try {
      Results results = suite.play(cases, progress);
      progress.erase();
      return report(results, format, parsed, new Reporter(host));
    } catch (Stopped _) {
      return ExitStatus.CLOSED_PIPE;
    }
  }

  private static ExitStatus report(
      Results results, Format format, ParseResult parsed, Reporter reporter) {
    if (!results.isComplete()) {
      reporter.complain("error: interrupted after " + TextReport.summary(results));
      return ExitStatus.INTERRUPTED;
    }
    reporter.answer(format == Format.JSON ? JsonReport.of(results) : TextReport.summary(results));
    if (parsed.hasMatchedOption("--junit")) {
      writeJunit(results, parsed.matchedOption("--junit").getValue());
    }
    return results.count(Verdict.Kind.FAILED) > 0 ? ExitStatus.SOURCE_ERRORS : ExitStatus.SUCCESS;
  }

  private static Run limits(ParseResult parsed) {
    Run defaults =
        new Run()
            .withTimeout(Duration.ofSeconds(DEFAULT_SECONDS))
            .withMemoryLimit(DEFAULT_MEMORY_MB * Limits.MEGABYTE)
            .withOutputLimit(DEFAULT_OUTPUT_MB * Limits.MEGABYTE);
    return LimitOptions.apply(parsed, defaults);
  }

  private static int jobs(ParseResult parsed) {
    int jobs = parsed.matchedOptionValue("--jobs", Runtime.getRuntime().availableProcessors());
    if (jobs < 1) {
      throw new UsageException("`--jobs` takes a positive number, not `" + jobs + "`");
    }
    return jobs;
  }

  /** A path that gives no case is a mistake, and must not pass for a success. */
  private static List<StoredCase> find(List<String> paths, Loader loader, boolean updates) {
    Set<StoredCase> cases = new LinkedHashSet<>();
    for (String path : paths) {
      List<StoredCase> found =
          programsUnder(path).stream()
              .filter(each -> loader.admits(each.language()))
              .filter(each -> updates || each.hasExpectation())
              .toList();
      if (found.isEmpty()) {
        throw new UsageException(
            "there is no case in `" + path + "`",
            "a case is a program with a `.out` or `.fail` file beside it; `--update` records"
                + " those");
      }
      cases.addAll(found);
    }
    return List.copyOf(cases);
  }

  private static List<StoredCase> programsUnder(String path) {
    try {
      return CaseFinder.under(Path.of(path));
    } catch (BadCase problem) {
      throw new UsageException(problem.reason());
    } catch (InvalidPathException _) {
      throw new UsageException("`" + path + "` is not a valid file name in this locale");
    }
  }

  private static void writeJunit(Results results, Path file) {
    try {
      WholeFile.write(file, JunitReport.of(results).getBytes(UTF_8));
    } catch (IOException problem) {
      throw new UsageException(
          "cannot write `" + file + "`: " + FileProblems.reason(file, problem));
    }
  }
}
