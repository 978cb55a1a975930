package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import penta.cases.Case;

/**
 * What engines must agree on. The calls that led to a failure are no part of it, since a tail call
 * that has become a loop leaves no frame.
 *
 * @param failure the title of the error that stopped the program
 * @param place where that happened, if the engine keeps track of places
 */
public record Behaviour(String output, Optional<String> failure, Optional<String> place) {
  private static final String TITLE = "error: ";
  private static final String PLACE = "--> ";

  public static Behaviour of(Case.Outcome outcome) {
    assertThat(outcome.ending()).as("%s", outcome.errors()).isNotEqualTo(Case.Ending.COMPILE_ERROR);
    if (outcome.ending() == Case.Ending.SUCCESS) {
      return ended(outcome.output());
    }
    // Warnings come first, and the failure last.
    String errors = "\n" + outcome.errors();
    String error = errors.substring(errors.lastIndexOf("\n" + TITLE));
    return new Behaviour(outcome.output(), after(TITLE, error), after(PLACE, error));
  }

  public static Behaviour ended(String output) {
    return new Behaviour(output, Optional.empty(), Optional.empty());
  }

  public static Behaviour failed(String output, String title) {
    return new Behaviour(output, Optional.of(title), Optional.empty());
  }

  boolean agreesWith(Behaviour other) {
    return output.equals(other.output)
        && failure.equals(other.failure)
        && (place.isEmpty() || other.place.isEmpty() || place.equals(other.place));
  }

  private static Optional<String> after(String start, String error) {
    return error
        .lines()
        .map(String::stripLeading)
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .findFirst();
  }
}
