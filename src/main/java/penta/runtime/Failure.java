package penta.runtime;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penta.source.Source;
import penta.source.Span;

/**
 * A run-time error of the program. Nothing in a program can catch it.
 *
 * <p>It needs no position. The JVM's own stack trace leads back to the operation that failed, so
 * code that does not fail pays nothing for being able to say where it would have.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String title;
  private final @Nullable String help;
  private final transient @Nullable Culprit culprit;

  /**
   * What is to blame when that is not the operation that failed, but something it needed: a line of
   * input, say, or the operator that made a lazy value.
   *
   * @param place finds the culprit, given the source of the program
   * @param label the words to write under it
   */
  public record Culprit(Function<Source, Span> place, String label) {}

  public Failure(String title) {
    this(title, null);
  }

  public Failure(String title, @Nullable String help) {
    this(title, help, null);
  }

  public Failure(String title, @Nullable String help, @Nullable Culprit culprit) {
    super(title);
    this.title = title;
    this.help = help;
    this.culprit = culprit;
  }

  public static Failure indexOutOfRange(long index, int length) {
    return new Failure("index " + index + " is out of range for length " + length);
  }

  public static Failure wrongArgumentCount(String function, int expected, int given) {
    String noun = expected == 1 ? " argument" : " arguments";
    return new Failure(function + " expects " + expected + noun + ", given " + given);
  }

  public String title() {
    return title;
  }

  public Optional<String> help() {
    return Optional.ofNullable(help);
  }

  public Optional<Culprit> culprit() {
    return Optional.ofNullable(culprit);
  }
}
