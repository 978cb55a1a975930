package penta.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.concurrent.TimeUnit;
import penta.runtime.Limits;
import penta.runtime.Stopped.Reason;

/** The wording for a program that was stopped. */
public final class Halts {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  /** Below this, a size reads better in bytes. */
  private static final long SMALLEST_IN_MEGABYTES = Limits.MEGABYTE / 10;

  private Halts() {}

  public static String title(Reason reason, Limits limits) {
    return switch (reason) {
      case TIME -> "the time limit of " + time(limits.nanoseconds()) + " was reached";
      case MEMORY -> "the memory limit of " + size(limits.memoryBytes()) + " was reached";
      case OUTPUT -> "the output limit of " + size(limits.outputBytes()) + " was reached";
      case INTERRUPT -> "interrupted";
      case CLOSED_PIPE -> "the output was closed by its reader";
    };
  }

  static String time(long nanoseconds) {
    return quotient(nanoseconds, TimeUnit.SECONDS.toNanos(1)) + " s";
  }

  private static String size(long bytes) {
    if (bytes < SMALLEST_IN_MEGABYTES) {
      return bytes == 1 ? "1 byte" : bytes + " bytes";
    }
    return quotient(bytes, Limits.MEGABYTE) + " MB";
  }

  private static String quotient(long amount, long unit) {
    BigDecimal units = BigDecimal.valueOf(amount).divide(BigDecimal.valueOf(unit), SHOWN_DIGITS);
    return units.stripTrailingZeros().toPlainString();
  }
}
