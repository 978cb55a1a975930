package penta.lang.fortyone.runtime;

import static java.math.RoundingMode.DOWN;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** With small pieces, numbers of a thousand digits take every path that huge ones do. */
class LargeDecimalsTest {
  private static final int PAIRS = 1_500;
  private static final int MOST_BITS = 3_000;
  private static final int MOST_PLACES = 400;

  private final LargeDecimals large = new LargeDecimals(200);
  private final Random random = new Random(1);

  @Test
  void agreesWithTheLibrary() {
    for (int i = 0; i < PAIRS; i++) {
      BigDecimal a = number();
      BigDecimal b = i % 10 == 0 ? a.setScale(a.scale() + i % 7) : number();
      assertThat(large.add(a, b)).isEqualTo(a.add(b));
      assertThat(large.multiply(a, b)).isEqualTo(a.multiply(b));
      assertThat(large.compare(a, b)).isEqualTo(a.compareTo(b));
      assertThat(large.spell(a)).isEqualTo(a.toPlainString());
      if (b.signum() != 0) {
        int places = random.nextInt(MOST_PLACES);
        assertThat(large.divide(a, b, places)).isEqualTo(a.divide(b, places, DOWN));
      }
      int fewest = random.nextInt(MOST_PLACES);
      BigDecimal shortest = a.stripTrailingZeros();
      assertThat(large.shorten(a, fewest))
          .isEqualTo(shortest.setScale(Math.max(shortest.scale(), fewest)));
    }
  }

  /** Long runs of equal bits or digits are where carries and estimates go wrong. */
  private BigDecimal number() {
    int bits = random.nextInt(MOST_BITS);
    BigInteger digits =
        switch (random.nextInt(6)) {
          case 0 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
          case 1 -> BigInteger.TEN.pow(bits / 4).subtract(BigInteger.valueOf(random.nextInt(2)));
          case 2 -> BigInteger.valueOf(random.nextInt(3));
          default -> new BigInteger(bits, random);
        };
    int scale = random.nextBoolean() ? 0 : random.nextInt(MOST_PLACES);
    return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), scale);
  }
}
