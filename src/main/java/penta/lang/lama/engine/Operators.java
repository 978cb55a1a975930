package penta.lang.lama.engine;

import java.util.Arrays;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.runtime.Order;
import penta.lang.lama.runtime.Sexps;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.runtime.Values;
import penta.runtime.Checks;
import penta.runtime.Closure;
import penta.runtime.Dynamics;
import penta.runtime.Int;

/** The operations that compiled code has inline, and so are not in the runtime. */
public final class Operators {
  private final Standard standard;

  Operators(Standard standard) {
    this.standard = standard;
  }

  public Object apply(BinaryOperator operator, Object left, Object right) {
    return switch (operator) {
      case ADD -> wrap(Values.toInt(left) + Values.toInt(right));
      case SUBTRACT -> wrap(Values.toInt(left) - Values.toInt(right));
      case MULTIPLY -> wrap(Values.toInt(left) * Values.toInt(right));
      case DIVIDE -> wrap(Values.toInt(left) / Checks.divisor(Values.toInt(right)));
      case REMAINDER -> wrap(Values.toInt(left) % Checks.divisor(Values.toInt(right)));
      case LESS -> truth(Values.toInt(left) < Values.toInt(right));
      case LESS_OR_EQUAL -> truth(Values.toInt(left) <= Values.toInt(right));
      case GREATER -> truth(Values.toInt(left) > Values.toInt(right));
      case GREATER_OR_EQUAL -> truth(Values.toInt(left) >= Values.toInt(right));
      case EQUAL -> truth(Dynamics.same(left, right));
      case NOT_EQUAL -> truth(!Dynamics.same(left, right));
      case AND -> truth(isTrue(left) && isTrue(right));
      case OR -> truth(isTrue(left) || isTrue(right));
      case CONS -> Sexps.cons(left, right);
      case STRUCTURALLY_EQUAL -> truth(Order.compare(left, right) == 0);
    };
  }

  public Int wrap(long exact) {
    return Int.of(standard.wrap(exact));
  }

  public static Int truth(boolean holds) {
    return holds ? Int.ONE : Int.ZERO;
  }

  public static boolean isTrue(Object value) {
    return !Dynamics.same(value, 0);
  }

  /** Calls any closure with a stretch of an array as its arguments. */
  public static Object call(Closure callee, Object[] values, int first, int count, int chain) {
    return switch (count) {
      case 1 -> callee.call(values[first], chain);
      case 2 -> callee.call(values[first], values[first + 1], chain);
      case 3 -> callee.call(values[first], values[first + 1], values[first + 2], chain);
      default -> callee.apply(Arrays.copyOfRange(values, first, first + count), chain);
    };
  }

  static Object[] zeros(int count) {
    Object[] zeros = new Object[count];
    Arrays.fill(zeros, Int.ZERO);
    return zeros;
  }
}
