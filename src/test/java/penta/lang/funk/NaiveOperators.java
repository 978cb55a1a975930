package penta.lang.funk;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.Supplier;
import penta.lang.funk.check.Builtin;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.syntax.BinaryOperator;
import penta.lang.funk.syntax.UnaryOperator;
import penta.runtime.Failure;

/** What the {@link NaiveInterpreter} does with numbers, characters and truth values. */
final class NaiveOperators {
  private NaiveOperators() {}

  static Object constant(FunkType type, long value) {
    return switch ((FunkType.Basic) type) {
      case CHAR -> (char) value;
      case BOOL -> value != 0;
      case DOUBLE -> (double) value;
      case INT, NOTHING, UNKNOWN -> value;
    };
  }

  static Object convert(Builtin builtin, Object value) {
    return switch (builtin) {
      case INT_TO_DOUBLE -> (double) (Long) value;
      case BOOL_TO_INT -> (Boolean) value ? 1L : 0L;
      case INT_TO_BOOL -> (Long) value != 0;
      case DOUBLE_TO_INT -> truncate((Double) value);
      case LEN -> throw new IllegalArgumentException("`len` converts nothing");
    };
  }

  private static long truncate(double real) {
    if (!Double.isFinite(real) || new BigDecimal(real).toBigInteger().bitLength() >= Long.SIZE) {
      throw new Failure("cannot convert " + spell(real) + " to `int`");
    }
    return (long) real;
  }

  static Object apply(UnaryOperator operator, Object value) {
    return switch (operator) {
      case PLUS -> value;
      case MINUS -> value instanceof Double real ? (Object) (-real) : (Object) (-(Long) value);
      case NOT -> !(Boolean) value;
      case COMPLEMENT -> ~(Long) value;
    };
  }

  static Object apply(BinaryOperator operator, Object left, Supplier<Object> right) {
    return switch (left) {
      case Long whole -> onIntegers(operator, whole, (Long) right.get());
      case Double real -> onDoubles(operator, real, (Double) right.get());
      case Character letter -> onIntegers(operator, letter, (Character) right.get());
      default ->
          switch (operator) {
            case AND -> (Boolean) left && (Boolean) right.get();
            case OR -> (Boolean) left || (Boolean) right.get();
            default -> left.equals(right.get()) == (operator == BinaryOperator.EQUAL);
          };
    };
  }

  private static Object onIntegers(BinaryOperator operator, long left, long right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / divisor(right);
      case REMAINDER ->
          BigInteger.valueOf(left).mod(BigInteger.valueOf(divisor(right)).abs()).longValue();
      case BIT_AND -> left & right;
      case BIT_OR -> left | right;
      case BIT_XOR -> left ^ right;
      case SHIFT_LEFT -> BigInteger.valueOf(left).shiftLeft(count(right)).longValue();
      case SHIFT_RIGHT -> BigInteger.valueOf(left).shiftRight(count(right)).longValue();
      default -> onDoubles(operator, Long.compare(left, right), 0);
    };
  }

  private static Object onDoubles(BinaryOperator operator, double left, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case EQUAL -> left == right;
      case NOT_EQUAL -> left != right;
      case LESS -> left < right;
      case LESS_OR_EQUAL -> left <= right;
      case GREATER -> left > right;
      case GREATER_OR_EQUAL -> left >= right;
      default -> throw new IllegalArgumentException(operator + " does not take doubles");
    };
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw new Failure("division by zero");
    }
    return value;
  }

  private static int count(long shift) {
    return Math.clamp(shift, -Long.SIZE, Long.SIZE);
  }

  /** Tries more and more digits until they read back as the same double. */
  static String spell(double real) {
    if (!Double.isFinite(real) || real == 0) {
      return Double.toString(real).replace("Infinity", "inf").replace("NaN", "nan");
    }
    BigDecimal digits = BigDecimal.ZERO;
    for (int count = 1; digits.doubleValue() != real; count++) {
      digits = BigDecimal.valueOf(real).round(new MathContext(count)).stripTrailingZeros();
    }
    int exponent = digits.precision() - digits.scale() - 1;
    if (exponent >= -4 && exponent < 16) {
      return digits.setScale(Math.max(1, digits.scale())).toPlainString();
    }
    return digits.scaleByPowerOfTen(-exponent).toPlainString() + "e%+03d".formatted(exponent);
  }
}
