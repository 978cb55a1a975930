package penta.runtime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run-time error of the program. Nothing in a program can catch it.
 *
 * <p>It carries no position. The JVM's own stack trace leads back to the operation that failed, so
 * code that does not fail pays nothing for being able to say where it would have.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String title;
  private final @Nullable String help;

  public Failure(String title) {
    this(title, null);
  }

  public Failure(String title, @Nullable String help) {
    super(title);
    this.title = title;
    this.help = help;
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
}
