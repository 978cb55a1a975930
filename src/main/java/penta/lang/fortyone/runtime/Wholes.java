package penta.lang.fortyone.runtime;

/**
 * The fast half of arithmetic. Each operation gives the exact result, or else {@link #NONE}: when
 * an operand is {@code NONE}, the result is too large or not whole, or the divisor is zero. So a
 * whole formula needs only one test, at its end, and {@link Decimals} redoes it if that fails.
 *
 * <p>{@link Math#addExact} would not do, since a program that overflows in a loop would pay for an
 * exception every time round.
 */
public final class Wholes {
  /** Stands for any number that is not a small whole one. It also makes the range symmetric. */
  public static final long NONE = Long.MIN_VALUE;

  private Wholes() {}

  public static long add(long a, long b) {
    long sum = a + b;
    return a == NONE || b == NONE || ((a ^ sum) & (b ^ sum)) < 0 ? NONE : sum;
  }

  public static long subtract(long a, long b) {
    long difference = a - b;
    return a == NONE || b == NONE || ((a ^ b) & (a ^ difference)) < 0 ? NONE : difference;
  }

  /**
   * Adds a step that is not negative, with a single test: a sum that wraps around, like one with
   * {@code NONE}, lands no further than the step from {@code NONE}.
   */
  public static long increase(long a, long step) {
    long sum = a + step;
    return sum > NONE + step ? sum : NONE;
  }

  /** Subtracts a step that is not negative, with a single test. */
  public static long decrease(long a, long step) {
    return a > NONE + step ? a - step : NONE;
  }

  /** {@code NONE} times 0 fits a {@code long}, but is not 0 if it stood for 0.5: it is 0.0. */
  public static long multiply(long a, long b) {
    long product = a * b;
    boolean fits = Math.multiplyHigh(a, b) == product >> (Long.SIZE - 1);
    return a == NONE || b == NONE || !fits ? NONE : product;
  }

  public static long divide(long a, long b) {
    return remainder(a, b) == 0 ? a / b : NONE;
  }

  public static long quotient(long a, long b) {
    return a == NONE || b == NONE || b == 0 ? NONE : a / b;
  }

  public static long remainder(long a, long b) {
    return a == NONE || b == NONE || b == 0 ? NONE : a % b;
  }

  /** {@code NONE} is its own negation. */
  public static long negate(long a) {
    return -a;
  }
}
