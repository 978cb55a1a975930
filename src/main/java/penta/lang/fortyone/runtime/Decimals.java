package penta.lang.fortyone.runtime;

import static java.math.RoundingMode.DOWN;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import penta.runtime.Failure;

/** The exact half of arithmetic, for numbers of any size. No result has a negative scale. */
public final class Decimals {
  /** Where {@code /} cuts off a quotient that does not end. */
  private static final int MOST_PLACES = 100;

  /** Most quotients that end at all end this soon, and can be found without big integers. */
  private static final int FEW_PLACES = 6;

  /** Digits of the largest {@code long}. */
  private static final int LONG_DIGITS = 19;

  /** The library reads digits in quadratic time, so longer literals are read in halves. */
  private static final int MOST_DIGITS_AT_ONCE = 1_000;

  private static final LargeDecimals LARGE = LargeDecimals.STANDARD;

  private Decimals() {}

  /** Returns the number that a pair stands for. */
  public static BigDecimal of(long whole, @Nullable BigDecimal decimal) {
    return whole == Wholes.NONE ? Objects.requireNonNull(decimal) : BigDecimal.valueOf(whole);
  }

  /** Returns a number as a {@code long}, so that it is fast again, or else {@link Wholes#NONE}. */
  public static long whole(BigDecimal number) {
    if (number.scale() != 0) {
      return Wholes.NONE;
    }
    BigInteger digits = number.unscaledValue();
    return digits.bitLength() < Long.SIZE ? digits.longValue() : Wholes.NONE;
  }

  /** Reads digits that may have a point among them. */
  public static BigDecimal parse(String literal) {
    int point = literal.indexOf('.');
    int scale = point < 0 ? 0 : literal.length() - point - 1;
    return new BigDecimal(parseDigits(literal.replace(".", "")), scale);
  }

  /** Reads a literal as {@link #whole} would give it. */
  public static long parseWhole(String literal) {
    if (literal.indexOf('.') >= 0) {
      return Wholes.NONE;
    }
    return literal.length() < LONG_DIGITS ? Long.parseLong(literal) : whole(parse(literal));
  }

  private static BigInteger parseDigits(String digits) {
    if (digits.length() <= MOST_DIGITS_AT_ONCE) {
      return new BigInteger(digits);
    }
    int middle = digits.length() / 2;
    BigInteger shift = BigInteger.TEN.pow(digits.length() - middle);
    BigInteger high = parseDigits(digits.substring(0, middle));
    return high.multiply(shift).add(parseDigits(digits.substring(middle)));
  }

  public static BigDecimal add(BigDecimal a, BigDecimal b) {
    try {
      return LargeDecimals.areNeededFor(a, b) ? LARGE.add(a, b) : a.add(b);
    } catch (ArithmeticException overflow) {
      throw tooManyDigits();
    }
  }

  public static BigDecimal subtract(BigDecimal a, BigDecimal b) {
    try {
      return LargeDecimals.areNeededFor(a, b) ? LARGE.add(a, b.negate()) : a.subtract(b);
    } catch (ArithmeticException overflow) {
      throw tooManyDigits();
    }
  }

  public static BigDecimal multiply(BigDecimal a, BigDecimal b) {
    try {
      return LargeDecimals.areNeededFor(a, b) ? LARGE.multiply(a, b) : a.multiply(b);
    } catch (ArithmeticException overflow) {
      throw tooManyDigits();
    }
  }

  /** Divides, and keeps as few places as hold the result, but those that {@code a} had to spare. */
  public static BigDecimal divide(BigDecimal a, BigDecimal b) {
    BigDecimal quotient = cutQuotient(a, b, FEW_PLACES);
    if (compare(multiply(quotient, b), a) != 0) {
      quotient = cutQuotient(a, b, MOST_PLACES);
    }
    int fewestPlaces = Math.max(0, a.scale() - b.scale());
    if (LargeDecimals.areNeededFor(a, quotient)) {
      return LARGE.shorten(quotient, fewestPlaces);
    }
    BigDecimal shortest = quotient.stripTrailingZeros();
    return shortest.scale() < fewestPlaces ? shortest.setScale(fewestPlaces, DOWN) : shortest;
  }

  public static BigDecimal quotient(BigDecimal a, BigDecimal b) {
    return cutQuotient(a, b, 0);
  }

  public static BigDecimal remainder(BigDecimal a, BigDecimal b) {
    return subtract(a, multiply(quotient(a, b), b));
  }

  public static BigDecimal negate(BigDecimal a) {
    return a.negate();
  }

  public static int compare(BigDecimal a, BigDecimal b) {
    return LargeDecimals.areNeededFor(a, b) ? LARGE.compare(a, b) : a.compareTo(b);
  }

  /** Returns the digits of a number, with no exponent. */
  static String spell(BigDecimal a) {
    return LargeDecimals.areNeededFor(a, a) ? LARGE.spell(a) : a.toPlainString();
  }

  private static BigDecimal cutQuotient(BigDecimal a, BigDecimal b, int places) {
    if (b.signum() == 0) {
      throw new Failure(
          "a number cannot be divided by zero", "check the divisor with an `If` before dividing");
    }
    try {
      return LargeDecimals.areNeededFor(a, b)
          ? LARGE.divide(a, b, places)
          : a.divide(b, places, DOWN);
    } catch (ArithmeticException overflow) {
      throw tooManyDigits();
    }
  }

  private static Failure tooManyDigits() {
    return new Failure("this number has more digits than the computer can hold");
  }
}
