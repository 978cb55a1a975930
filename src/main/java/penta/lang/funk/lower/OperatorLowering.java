package penta.lang.funk.lower;

import static penta.ir.Type.Basic.BYTE;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;

import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Compare;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Not;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.lang.funk.check.Builtin;
import penta.lang.funk.runtime.Arithmetic;
import penta.lang.funk.syntax.BinaryOperator;
import penta.lang.funk.syntax.UnaryOperator;
import penta.source.Span;

/** Builds operators and conversions from their lowered operands. */
final class OperatorLowering {
  private static final int BYTE_MASK = 0xFF;

  private OperatorLowering() {}

  static Node unary(UnaryOperator operator, Node operand) {
    return switch (operator) {
      case PLUS -> operand;
      // Subtracting from zero would lose the sign of a double's zero.
      case MINUS ->
          operand.type() == DOUBLE
              ? Ir.binary(Operator.MULTIPLY, operand, new DoubleConstant(-1))
              : Ir.binary(Operator.SUBTRACT, Ir.int64(0), operand);
      case NOT -> new Not(operand);
      case COMPLEMENT -> Ir.binary(Operator.XOR, operand, Ir.int64(-1));
    };
  }

  static Node binary(BinaryOperator operator, Node left, Node right, Span span) {
    return switch (operator) {
      case OR -> Ir.or(left, right);
      case AND -> Ir.and(left, right);
      case BIT_OR -> Ir.binary(Operator.OR, left, right);
      case BIT_XOR -> Ir.binary(Operator.XOR, left, right);
      case BIT_AND -> Ir.binary(Operator.AND, left, right);
      case EQUAL -> new Compare(Relation.EQUAL, left, right);
      case NOT_EQUAL -> new Compare(Relation.NOT_EQUAL, left, right);
      case LESS -> order(Relation.LESS, left, right);
      case LESS_OR_EQUAL -> order(Relation.LESS_OR_EQUAL, left, right);
      case GREATER -> order(Relation.GREATER, left, right);
      case GREATER_OR_EQUAL -> order(Relation.GREATER_OR_EQUAL, left, right);
      case SHIFT_LEFT -> shift(Operator.SHIFT_LEFT, "shiftLeft", left, right);
      case SHIFT_RIGHT -> shift(Operator.SHIFT_RIGHT, "shiftRight", left, right);
      case ADD -> Ir.binary(Operator.ADD, left, right);
      case SUBTRACT -> Ir.binary(Operator.SUBTRACT, left, right);
      case MULTIPLY -> Ir.binary(Operator.MULTIPLY, left, right);
      case DIVIDE ->
          left.type() == DOUBLE
              ? Ir.binary(Operator.DIVIDE, left, right)
              : Ir.divide(Operator.DIVIDE, left, right, span);
      case REMAINDER -> remainder(left, right, span);
    };
  }

  static Node builtin(Builtin builtin, Node argument, Span span) {
    return switch (builtin) {
      case LEN -> Ir.convert(INT64, Values.length(argument));
      case DOUBLE_TO_INT ->
          Ir.call(Primitive.of(Arithmetic.class, "truncate", INT64, DOUBLE), span, argument);
      case INT_TO_DOUBLE -> Ir.convert(DOUBLE, argument);
      case BOOL_TO_INT -> Ir.convert(INT64, argument);
      case INT_TO_BOOL -> new Compare(Relation.NOT_EQUAL, argument, Ir.int64(0));
    };
  }

  private static Node order(Relation relation, Node left, Node right) {
    return new Compare(relation, unsigned(left), unsigned(right));
  }

  private static Node unsigned(Node operand) {
    return operand.type() == BYTE
        ? Ir.binary(Operator.AND, Ir.convert(INT32, operand), Ir.int32(BYTE_MASK))
        : operand;
  }

  private static Node shift(Operator operator, String anyCount, Node value, Node count) {
    if (count instanceof IntConstant(_, long bits) && bits >= 0 && bits < Long.SIZE) {
      return Ir.binary(operator, value, count);
    }
    return Ir.call(
        Primitive.pure(Arithmetic.class, anyCount, INT64, INT64, INT64), null, value, count);
  }

  private static Node remainder(Node dividend, Node divisor, Span span) {
    // In two's complement, the low bits are the remainder that is not negative.
    if (divisor instanceof IntConstant(_, long value) && value > 0 && Long.bitCount(value) == 1) {
      return Ir.binary(Operator.AND, dividend, Ir.int64(value - 1));
    }
    return Ir.call(
        Primitive.of(Arithmetic.class, "remainder", INT64, INT64, INT64), span, dividend, divisor);
  }
}
