package penta.testing;

import java.util.List;
import java.util.Optional;
import penta.testing.Expectation.Ending;

/**
 * What a program has done, in the terms of an {@link Expectation}.
 *
 * @param errors its warnings, what it wrote to standard error, and its errors, with files named as
 *     from its own folder
 * @param errorLines the lines of the main file that its errors point at
 */
public record Behaviour(Ending ending, String output, String errors, List<Integer> errorLines) {
  /** How a program has missed its expectation: in one line, and in as many as explain it. */
  public record Mismatch(String reason, String details) {}

  /** Returns the most telling way in which this is not what was expected. */
  public Optional<Mismatch> compareWith(Expectation expected) {
    if (ending != expected.ending()) {
      return mismatch("it " + did(ending) + ", but must " + must(expected.ending()), errors);
    }
    if (ending != Ending.COMPILE_ERROR && !output.equals(expected.output())) {
      return mismatch("the output differs", Diff.of(expected.output(), output));
    }
    if (expected.errorLine().stream().anyMatch(line -> !errorLines.contains(line))) {
      return mismatch("no error points at line " + expected.errorLine().getAsInt(), errors);
    }
    return expected
        .errors()
        .filter(wanted -> !wanted.equals(errors))
        .map(wanted -> new Mismatch("the diagnostics differ", Diff.of(wanted, errors)));
  }

  private static Optional<Mismatch> mismatch(String reason, String details) {
    return Optional.of(new Mismatch(reason, details));
  }

  private static String did(Ending ending) {
    return switch (ending) {
      case SUCCESS -> "ran to its end";
      case COMPILE_ERROR -> "has errors in its source";
      case RUN_ERROR -> "failed while running";
    };
  }

  private static String must(Ending ending) {
    return switch (ending) {
      case SUCCESS -> "run to its end";
      case COMPILE_ERROR -> "be rejected";
      case RUN_ERROR -> "fail while running";
    };
  }
}
