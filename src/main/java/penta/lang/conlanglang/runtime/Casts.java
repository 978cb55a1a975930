package penta.lang.conlanglang.runtime;

import java.math.BigDecimal;
import java.math.RoundingMode;
import penta.runtime.Failure;

/** The casts that change a value. */
public final class Casts {
  private static final int DECIMALS = 6;

  private Casts() {}

  public static int toInt(double value) {
    if (value > Integer.MIN_VALUE - 1.0 && value < Integer.MAX_VALUE + 1.0) {
      return (int) value;
    }
    throw new Failure(
        "cannot cast `" + format(value) + "` to `int`",
        "an int lies between " + Integer.MIN_VALUE + " and " + Integer.MAX_VALUE);
  }

  public static Text toText(int value) {
    return Text.ofAscii(Integer.toString(value));
  }

  public static Text toText(double value) {
    return Text.ofAscii(format(value));
  }

  /** Writes a float as C's {@code %f} does: the exact binary value, rounded with ties to even. */
  public static String format(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    BigDecimal magnitude = new BigDecimal(Math.abs(value));
    return sign + magnitude.setScale(DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
  }
}
