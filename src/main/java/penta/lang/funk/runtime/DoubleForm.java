package penta.lang.funk.runtime;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells a double as Python does: with the fewest digits that read back as the same value. */
final class DoubleForm {
  private static final int LEAST_POSITIONAL_EXPONENT = -4;
  private static final int GREATEST_POSITIONAL_EXPONENT = 15;

  private DoubleForm() {}

  static String of(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    String java = Double.toString(value);
    if (java.indexOf('E') < 0) {
      return java;
    }
    return (value < 0 ? "-" : "") + spell(shortest(Math.abs(value)));
  }

  /** Java also gives the fewest digits, but never fewer than two. */
  private static BigDecimal shortest(double value) {
    BigDecimal digits = BigDecimal.valueOf(value);
    BigDecimal oneDigit = digits.round(new MathContext(1));
    return (oneDigit.doubleValue() == value ? oneDigit : digits).stripTrailingZeros();
  }

  private static String spell(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= LEAST_POSITIONAL_EXPONENT && exponent <= GREATEST_POSITIONAL_EXPONENT) {
      return number.toPlainString() + (number.scale() <= 0 ? ".0" : "");
    }
    String mantissa = number.scaleByPowerOfTen(-exponent).toPlainString();
    String digits = Integer.toString(Math.abs(exponent));
    return mantissa + (exponent < 0 ? "e-" : "e+") + (digits.length() == 1 ? "0" : "") + digits;
  }
}
