package penta.testing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/**
 * The verdicts of a suite.
 *
 * @param isComplete false if it was interrupted, and some cases have no verdict
 */
public record Results(List<Verdict> verdicts, Duration time, boolean isComplete) {
  private static final int MILLISECOND_PLACES = 3;

  public long count(Verdict.Kind kind) {
    return verdicts.stream().filter(verdict -> verdict.kind() == kind).count();
  }

  static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), MILLISECOND_PLACES);
  }
}
