package penta.lang.fortyone.runtime;

import static penta.lang.fortyone.runtime.LargeIntegers.BITS_PER_DIGIT;

import java.math.BigDecimal;
import java.math.BigInteger;
import penta.runtime.MemoryAudit;
import penta.runtime.StopSignal;

/**
 * The operations of {@link BigDecimal} that can take long, with the same results, but stoppable.
 */
final class LargeDecimals {
  /** The library's slowest operation, spelling, takes about a tenth of a second at this size. */
  private static final int PIECE_BITS = 1 << 19;

  static final LargeDecimals STANDARD = new LargeDecimals(PIECE_BITS);

  private final LargeIntegers integers;

  LargeDecimals(int pieceBits) {
    integers = new LargeIntegers(pieceBits);
  }

  /** Tells whether the library might hold up a run that has to stop. Otherwise it is faster. */
  static boolean areNeededFor(BigDecimal a, BigDecimal b) {
    return StopSignal.isWatched() && (isLarge(a) || isLarge(b));
  }

  private static boolean isLarge(BigDecimal number) {
    return number.scale() > PIECE_BITS / BITS_PER_DIGIT
        || number.unscaledValue().bitLength() > PIECE_BITS;
  }

  BigDecimal add(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    return new BigDecimal(digitsAt(a, scale).add(digitsAt(b, scale)), scale);
  }

  BigDecimal multiply(BigDecimal a, BigDecimal b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.multiply(b);
    }
    int scale = Math.addExact(a.scale(), b.scale());
    return new BigDecimal(integers.multiply(a.unscaledValue(), b.unscaledValue()), scale);
  }

  /** Divides, and cuts the quotient off after so many places. */
  BigDecimal divide(BigDecimal a, BigDecimal b, int places) {
    long shift = (long) places + b.scale() - a.scale();
    BigInteger dividend = integers.timesPowerOfTen(a.unscaledValue().abs(), Math.max(0, shift));
    BigInteger divisor = integers.timesPowerOfTen(b.unscaledValue().abs(), Math.max(0, -shift));
    BigInteger digits = integers.divide(dividend, divisor).quotient();
    return new BigDecimal(a.signum() == b.signum() ? digits : digits.negate(), places);
  }

  /** Gives a quotient as few places as hold it, but no fewer than {@code fewest}. */
  BigDecimal shorten(BigDecimal quotient, int fewest) {
    int scale = Math.max(quotient.scale(), fewest);
    BigInteger digits = digitsAt(quotient, scale);
    while (scale > fewest && digits.remainder(BigInteger.TEN).signum() == 0) {
      StopSignal.poll();
      digits = digits.divide(BigInteger.TEN);
      scale--;
    }
    return new BigDecimal(digits, scale);
  }

  int compare(BigDecimal a, BigDecimal b) {
    if (a.signum() != b.signum() || a.signum() == 0) {
      return Integer.compare(a.signum(), b.signum());
    }
    double difference = magnitude(a) - magnitude(b);
    if (Math.abs(difference) > 2) {
      return difference > 0 ? a.signum() : -a.signum();
    }
    return add(a, b.negate()).signum();
  }

  String spell(BigDecimal number) {
    int places = number.scale();
    MemoryAudit.reserve(places);
    String digits = integers.digits(number.unscaledValue().abs());
    String padded = "0".repeat(Math.max(0, places - digits.length() + 1)) + digits;
    int point = padded.length() - places;
    return (number.signum() < 0 ? "-" : "")
        + padded.substring(0, point)
        + (places == 0 ? "" : "." + padded.substring(point));
  }

  /** Returns the binary logarithm, to within 1. */
  private static double magnitude(BigDecimal number) {
    return number.unscaledValue().bitLength() - number.scale() * BITS_PER_DIGIT;
  }

  private BigInteger digitsAt(BigDecimal number, int scale) {
    return integers.timesPowerOfTen(number.unscaledValue(), scale - number.scale());
  }
}
