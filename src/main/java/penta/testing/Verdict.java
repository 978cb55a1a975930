package penta.testing;

import java.time.Duration;
import java.util.Locale;

/**
 * The result of one case.
 *
 * @param reason why it has not simply passed, in one line; otherwise empty
 * @param details a diff or diagnostics, in lines that are safe to show; may be empty
 */
public record Verdict(String name, Kind kind, String reason, String details, Duration time) {
  /** What became of a case. Reports name these, so they are promised. */
  public enum Kind {
    PASSED,
    FAILED,
    /** It did not pass, and its files now say what it does. */
    UPDATED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
