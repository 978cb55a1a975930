package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.TEXT;

import java.math.BigDecimal;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Compare;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.TextConstant;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.fortyone.lower.Value.Formula;
import penta.lang.fortyone.lower.Value.Parts;
import penta.lang.fortyone.runtime.Decimals;
import penta.lang.fortyone.runtime.Wholes;
import penta.source.Span;

/**
 * Builds arithmetic. The test for the slow way stands in the program's own code, not in the
 * runtime, so HotSpot learns for each formula by itself whether that way is ever taken.
 */
final class Numbers {
  static final Type DECIMAL = new Type.Opaque(BigDecimal.class);
  static final Node NO_DECIMAL = new Null(DECIMAL);
  static final Parts ZERO = new Parts(Ir.int64(0), NO_DECIMAL);

  private static final Node NONE = Ir.int64(Wholes.NONE);

  /** An operation that {@link Wholes} and {@link Decimals} both have, under the same name. */
  enum Operator {
    ADD("add", false),
    SUBTRACT("subtract", false),
    MULTIPLY("multiply", false),
    DIVIDE("divide", true),
    QUOTIENT("quotient", true),
    REMAINDER("remainder", true);

    private final String method;
    private final boolean divides;

    Operator(String method, boolean divides) {
      this.method = method;
      this.divides = divides;
    }
  }

  private Numbers() {}

  static Parts literal(String digits) {
    long whole = Decimals.parseWhole(digits);
    if (whole != Wholes.NONE) {
      return new Parts(Ir.int64(whole), NO_DECIMAL);
    }
    Primitive parse = Primitive.pure(Decimals.class, "parse", DECIMAL, TEXT);
    return new Parts(NONE, new Once(Ir.call(parse, null, new TextConstant(digits))));
  }

  /** Makes a number of an {@code INT32} that has no effects. */
  static Parts fromInt32(Node integer) {
    return new Parts(Ir.convert(INT64, integer), NO_DECIMAL);
  }

  static Formula apply(Operator operator, Value left, Value right, Span site) {
    Formula a = formula(left);
    Formula b = formula(right);
    Primitive fast = Primitive.pure(Wholes.class, fastMethod(operator, b), INT64, INT64, INT64);
    Primitive exact = Primitive.of(Decimals.class, operator.method, DECIMAL, DECIMAL, DECIMAL);
    return new Formula(
        isNeverWhole(a) || isNeverWhole(b) ? NONE : Ir.call(fast, null, a.fast(), b.fast()),
        Ir.call(exact, site, a.exact(), b.exact()),
        operator.divides || a.divides() || b.divides());
  }

  /** Counting up or down by a constant is most of what loops do, and has cheaper tests. */
  private static String fastMethod(Operator operator, Formula right) {
    boolean isStep = right.fast() instanceof IntConstant(_, long step) && step >= 0;
    return switch (operator) {
      case ADD -> isStep ? "increase" : operator.method;
      case SUBTRACT -> isStep ? "decrease" : operator.method;
      default -> operator.method;
    };
  }

  static Value negate(Value operand) {
    if (operand instanceof Parts parts
        && parts.first() instanceof IntConstant(_, long whole)
        && whole != Wholes.NONE) {
      return new Parts(Ir.int64(-whole), NO_DECIMAL);
    }
    Formula a = formula(operand);
    return new Formula(
        Ir.call(Primitive.pure(Wholes.class, "negate", INT64, INT64), null, a.fast()),
        Ir.call(Primitive.pure(Decimals.class, "negate", DECIMAL, DECIMAL), null, a.exact()),
        a.divides());
  }

  static Node compare(Relation relation, Value left, Value right, Steps steps) {
    Formula a = formula(left);
    Formula b = formula(right);
    Primitive order = Primitive.pure(Decimals.class, "compare", INT32, DECIMAL, DECIMAL);
    Node exact = new Compare(relation, Ir.call(order, null, a.exact(), b.exact()), Ir.int32(0));
    Node x = Value.hold(a.fast(), steps);
    Node y = Value.hold(b.fast(), steps);
    return new If(BOOL, Ir.or(isNone(x), isNone(y)), exact, new Compare(relation, x, y));
  }

  static Node isNone(Node whole) {
    return whole instanceof IntConstant(_, long known)
        ? Ir.bool(known == Wholes.NONE)
        : new Compare(Relation.EQUAL, whole, NONE);
  }

  static Node wholeOf(Node decimal) {
    return Ir.call(Primitive.pure(Decimals.class, "whole", INT64, DECIMAL), null, decimal);
  }

  private static boolean isNeverWhole(Formula formula) {
    return formula.fast() instanceof IntConstant(_, long whole) && whole == Wholes.NONE;
  }

  private static Formula formula(Value number) {
    return switch (number) {
      case Formula formula -> formula;
      case Parts parts -> {
        Primitive exact = Primitive.pure(Decimals.class, "of", DECIMAL, INT64, DECIMAL);
        yield new Formula(parts.first(), new Node.CallPrimitive(exact, parts.nodes(), null), false);
      }
    };
  }
}
