package penta.lang.fortyone;

import static java.math.RoundingMode.DOWN;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import penta.lang.fortyone.runtime.Wholes;

/** Holds the arithmetic on {@code long}s, and programs that use it, to {@link BigDecimal}. */
class NumberPropertiesTest {
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

  /** Where a sum, a product or a conversion starts to overflow. */
  private static final List<BigInteger> BOUNDARIES =
      List.of(
          BigInteger.ZERO,
          BigInteger.TWO.pow(31),
          BigInteger.TWO.pow(32),
          LARGEST.sqrt(),
          LARGEST.divide(BigInteger.valueOf(3)),
          BigInteger.TWO.pow(62),
          BigInteger.TEN.pow(18),
          LARGEST,
          BigInteger.TWO.pow(64));

  private static final int NEAR = 3;

  enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    QUOTIENT("//"),
    REMAINDER("%");

    final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    LongBinaryOperator fast() {
      return switch (this) {
        case ADD -> Wholes::add;
        case SUBTRACT -> Wholes::subtract;
        case MULTIPLY -> Wholes::multiply;
        case DIVIDE -> Wholes::divide;
        case QUOTIENT -> Wholes::quotient;
        case REMAINDER -> Wholes::remainder;
      };
    }

    boolean accepts(BigDecimal right) {
      return right.signum() != 0 || this == ADD || this == SUBTRACT || this == MULTIPLY;
    }

    /** The definition, written without regard for speed. */
    BigDecimal exact(BigDecimal a, BigDecimal b) {
      return switch (this) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        case QUOTIENT -> a.divideToIntegralValue(b).setScale(0, DOWN);
        case REMAINDER -> a.remainder(b).setScale(Math.max(a.scale(), b.scale()), DOWN);
        case DIVIDE -> {
          BigDecimal cut = a.divide(b, 100, DOWN);
          int places = Math.max(0, a.scale() - b.scale());
          while (cut.setScale(places, DOWN).compareTo(cut) != 0) {
            places++;
          }
          yield cut.setScale(places, DOWN);
        }
      };
    }
  }

  /** A formula as a program writes it, with the value that it must have. */
  record Formula(String text, BigDecimal value) {}

  @Test
  void everyPairNearABoundaryIsExactOrGivenUp() {
    for (Operator operator : Operator.values()) {
      for (BigInteger a : nearBoundaries()) {
        for (BigInteger b : nearBoundaries()) {
          if (a.bitLength() < Long.SIZE && b.bitLength() < Long.SIZE) {
            fastPathIsExactOrGivesUp(operator, a.longValue(), b.longValue());
          }
        }
      }
    }
  }

  /** The fast path must also not give up on a result that it could have held. */
  @Property(seed = "41", tries = 5_000)
  void fastPathIsExactOrGivesUp(@ForAll Operator operator, @ForAll long a, @ForAll long b) {
    long expected = Wholes.NONE;
    if (a != Wholes.NONE && b != Wholes.NONE && operator.accepts(BigDecimal.valueOf(b))) {
      BigDecimal exact = operator.exact(BigDecimal.valueOf(a), BigDecimal.valueOf(b));
      if (exact.scale() == 0 && exact.toBigInteger().abs().compareTo(LARGEST) <= 0) {
        expected = exact.longValueExact();
      }
    }
    assertThat(operator.fast().applyAsLong(a, b))
        .as("%d %s %d", a, operator.symbol, b)
        .isEqualTo(expected);
    if (b >= 0 && operator == Operator.ADD) {
      assertThat(Wholes.increase(a, b)).as("%d + %d", a, b).isEqualTo(expected);
    } else if (b >= 0 && operator == Operator.SUBTRACT) {
      assertThat(Wholes.decrease(a, b)).as("%d - %d", a, b).isEqualTo(expected);
    }
  }

  /** Each value passes through a local, an argument, a result, a field, an element and a global. */
  @Property(seed = "41", tries = 8, shrinking = ShrinkingMode.OFF)
  void programsAgreeWithBigDecimal(@ForAll("formulaLists") List<Formula> formulas) {
    StringBuilder program =
        new StringBuilder(
            """
            Define a pair of number and bool called _cell.
            Define an array of number called _row with a size of 1.
            Define a number called _last.
            Define a function called kept _x that takes a number called _x and outputs a number.
              Set the key of _cell to _x.
              Set the 1 st element of _row to (the key of _cell).
              Exit the function and output the 1 st element of _row.
            Define a function called Show _x that takes a number called _x.
              Tell me what _x is. Tell me what _x < _last is. Tell me what _x = _last is.
              Set the value of _last to _x.
            """);
    StringBuilder expected = new StringBuilder();
    BigDecimal last = BigDecimal.ZERO;
    for (Formula formula : formulas) {
      program.append("Show ").append(formula.text()).append(".\n");
      int order = formula.value().compareTo(last);
      expected.append(
          "%s\n%b\n%b\n".formatted(formula.value().toPlainString(), order < 0, order == 0));
      last = formula.value();
    }
    assertThat(Scripts.output(program.toString())).isEqualTo(expected.toString());
  }

  @Provide
  Arbitrary<List<Formula>> formulaLists() {
    return formulas(2).list().ofSize(150).withoutEdgeCases();
  }

  private static Arbitrary<Formula> formulas(int depth) {
    Arbitrary<Formula> literals =
        Combinators.combine(Arbitraries.of(nearBoundaries()), Arbitraries.of(0, 0, 0, 0, 1, 3))
            .as((digits, scale) -> new BigDecimal(digits, scale))
            .map(value -> new Formula(value.toPlainString(), value));
    if (depth == 0) {
      return literals;
    }
    Arbitrary<Formula> parts = formulas(depth - 1);
    Arbitrary<Formula> combined =
        Combinators.combine(Arbitraries.of(Operator.class), parts, parts)
            .filter((operator, _, right) -> operator.accepts(right.value()))
            .as(NumberPropertiesTest::combine);
    return Arbitraries.oneOf(
        combined,
        combined.map(formula -> new Formula("(kept " + formula.text() + ")", formula.value())),
        parts.map(formula -> new Formula("-" + formula.text(), formula.value().negate())));
  }

  private static Formula combine(Operator operator, Formula left, Formula right) {
    return new Formula(
        "(" + left.text() + " " + operator.symbol + " " + right.text() + ")",
        operator.exact(left.value(), right.value()));
  }

  private static List<BigInteger> nearBoundaries() {
    List<BigInteger> numbers = new ArrayList<>();
    for (BigInteger boundary : BOUNDARIES) {
      for (int offset = -NEAR; offset <= NEAR; offset++) {
        numbers.add(boundary.add(BigInteger.valueOf(offset)));
        numbers.add(numbers.getLast().negate());
      }
    }
    return numbers;
  }
}
