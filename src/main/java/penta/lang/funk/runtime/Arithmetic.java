package penta.lang.funk.runtime;

import penta.runtime.Checks;
import penta.runtime.Failure;

/** The operations on numbers in which Funk differs from the JVM. */
public final class Arithmetic {
  private static final int SIGN_BIT = Long.SIZE - 1;

  /** The least double that is too great for an {@code int}. Its negation just fits. */
  private static final double INT_LIMIT = 0x1p63;

  private Arithmetic() {}

  /** Returns the remainder that is not negative. */
  public static long remainder(long dividend, long divisor) {
    long signed = dividend % Checks.divisor(divisor);
    return signed < 0 ? signed + Math.abs(divisor) : signed;
  }

  public static long shiftLeft(long value, long count) {
    if (count < 0) {
      return value >> (count < -SIGN_BIT ? SIGN_BIT : -count);
    }
    return count > SIGN_BIT ? 0 : value << count;
  }

  public static long shiftRight(long value, long count) {
    if (count < 0) {
      return count < -SIGN_BIT ? 0 : value << -count;
    }
    return value >> (count > SIGN_BIT ? SIGN_BIT : count);
  }

  public static long truncate(double value) {
    if (value >= -INT_LIMIT && value < INT_LIMIT) {
      return (long) value;
    }
    throw new Failure("cannot convert " + DoubleForm.of(value) + " to `int`");
  }
}
