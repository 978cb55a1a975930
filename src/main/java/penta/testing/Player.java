package penta.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import penta.Diagnostic;
import penta.Outcome;
import penta.Outcome.Status;
import penta.Pentaglot;
import penta.Program;
import penta.Run;
import penta.diagnostic.Printable;
import penta.lang.Language;
import penta.source.Encoding;
import penta.testing.Behaviour.Mismatch;
import penta.testing.Expectation.Ending;
import penta.testing.Verdict.Kind;

/** Runs one case after another, or several at once, and judges each. */
public final class Player {
  private static final int MOST_DETAIL_LINES = 40;
  private static final int LONGEST_DETAIL_LINE = 400;

  private final Function<Language, Pentaglot> readers;
  private final Run limits;
  private final Mode mode;

  /** What to do about a case that does not pass. */
  public enum Mode {
    REPORT,
    UPDATE
  }

  /** A run that has not ended in any way that a case could expect. */
  private static final class Unfinished extends Exception {
    private static final long serialVersionUID = 1;

    final String title;
    final String details;

    Unfinished(Diagnostic error) {
      this.title = error.title();
      this.details = error.toString();
    }
  }

  /** Makes a player whose runs have the limits and the sandbox of {@code limits}. */
  public Player(Function<Language, Pentaglot> readers, Run limits, Mode mode) {
    this.readers = readers;
    this.limits = limits;
    this.mode = mode;
  }

  /** Returns nothing for a program that has no expectation, and does nothing worth recording. */
  Optional<Verdict> judge(StoredCase stored) {
    long start = System.nanoTime();
    try {
      Behaviour seen = play(stored);
      if (!stored.hasExpectation() && isSilent(seen)) {
        return Optional.empty();
      }
      Optional<Mismatch> mismatch =
          stored.hasExpectation()
              ? seen.compareWith(stored.expectation())
              : Optional.of(new Mismatch("it had no expectation", ""));
      if (mismatch.isEmpty()) {
        return verdict(stored, Kind.PASSED, new Mismatch("", ""), start);
      }
      if (mode == Mode.UPDATE && stored instanceof CaseFiles files) {
        files.record(seen);
        return verdict(stored, Kind.UPDATED, mismatch.get(), start);
      }
      return verdict(stored, Kind.FAILED, mismatch.get(), start);
    } catch (Unfinished stop) {
      return verdict(stored, Kind.FAILED, new Mismatch(stop.title, stop.details), start);
    } catch (BadCase problem) {
      return verdict(stored, Kind.FAILED, new Mismatch(problem.reason(), ""), start);
    } catch (RuntimeException | Error fault) {
      String advice = "`penta run` on this program says how to report it\n";
      String reason = "a fault in Pentaglot (" + fault.getClass().getSimpleName() + ")";
      return verdict(stored, Kind.FAILED, new Mismatch(reason, advice), start);
    }
  }

  private static boolean isSilent(Behaviour seen) {
    return seen.ending() == Ending.SUCCESS && seen.output().isEmpty();
  }

  private Behaviour play(StoredCase stored) throws Unfinished {
    Program program = read(stored);
    Path folder = stored.file().resolveSibling("");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Run run =
        limits
            .withDirectory(folder)
            .withInput(new ByteArrayInputStream(stored.input()))
            .withOutput(out)
            .withErrorOutput(err);
    Outcome checked = program.check(run);
    boolean runs = checked.status() == Status.SUCCESS;
    Outcome outcome = runs ? program.run(run) : checked;
    String errors =
        (runs ? show(checked, folder) : "")
            + Encoding.decodeUtf8(err.toByteArray())
            + show(outcome, folder);
    return new Behaviour(
        endingOf(outcome),
        Encoding.decodeUtf8(out.toByteArray()),
        errors,
        errorLines(outcome, program));
  }

  private Program read(StoredCase stored) {
    Pentaglot pentaglot = readers.apply(stored.language());
    Pentaglot reader = stored.standard().map(pentaglot::withStandard).orElse(pentaglot);
    if (stored instanceof BundledCase bundled) {
      return reader.of(bundled.sourceName(), bundled.source());
    }
    if (Files.exists(stored.file()) && !Files.isRegularFile(stored.file())) {
      throw new BadCase("cannot read `" + stored.file() + "`: it is not an ordinary file");
    }
    try {
      return reader.read(stored.file());
    } catch (IOException problem) {
      throw BadCase.cannot("read", stored.file(), problem);
    }
  }

  private static Ending endingOf(Outcome outcome) throws Unfinished {
    return switch (outcome.status()) {
      case SUCCESS -> Ending.SUCCESS;
      case REJECTED -> Ending.COMPILE_ERROR;
      case FAILED -> Ending.RUN_ERROR;
      case TIME_LIMIT, MEMORY_LIMIT, OUTPUT_LIMIT, INTERRUPTED, OUTPUT_CLOSED ->
          throw new Unfinished(outcome.diagnostics().getFirst());
    };
  }

  /** Names files as they would be named if the program were run from its own folder. */
  private static String show(Outcome outcome, Path folder) {
    String text = Diagnostic.toText(outcome.diagnostics(), false);
    return folder.toString().isEmpty() ? text : text.replace(" " + folder + File.separator, " ");
  }

  private static List<Integer> errorLines(Outcome outcome, Program program) {
    return outcome.diagnostics().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .map(Diagnostic::place)
        .filter(place -> place.file().equals(program.toString()))
        .map(Diagnostic.Place::line)
        .toList();
  }

  private static Optional<Verdict> verdict(StoredCase stored, Kind kind, Mismatch why, long start) {
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return Optional.of(
        new Verdict(
            Printable.of(stored.name()),
            kind,
            Printable.of(why.reason()),
            tidy(why.details()),
            time));
  }

  /** Details may hold anything that the program has written to standard error. */
  private static String tidy(String details) {
    String shown =
        details
            .lines()
            .limit(MOST_DETAIL_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_DETAIL_LINE)))
            .map(line -> Printable.of(line) + "\n")
            .collect(Collectors.joining());
    return details.lines().count() > MOST_DETAIL_LINES ? shown + "... and more\n" : shown;
  }
}
