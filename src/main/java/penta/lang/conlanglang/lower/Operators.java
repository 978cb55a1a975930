package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.INT32;
import static penta.lang.conlanglang.lower.Representation.REGEX;
import static penta.lang.conlanglang.lower.Representation.STRING;

import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Type;
import penta.source.Span;

/** Lowers operators and casts. The types of the operands tell which operation is meant. */
final class Operators {
  private Operators() {}

  static Node binary(
      penta.lang.conlanglang.syntax.Operator operator, Node left, Node right, Span span) {
    return switch (operator) {
      case ADD -> Ir.binary(Operator.ADD, left, right);
      case SUBTRACT -> Ir.binary(Operator.SUBTRACT, left, right);
      case MULTIPLY -> Ir.binary(Operator.MULTIPLY, left, right);
      case DIVIDE -> divide(Operator.DIVIDE, left, right, span);
      case REMAINDER -> divide(Operator.REMAINDER, left, right, span);
      case AND -> Ir.binary(Operator.AND, left, right);
      case OR -> Ir.binary(Operator.OR, left, right);
      case LESS -> order(Relation.LESS, left, right);
      case GREATER -> order(Relation.GREATER, left, right);
      case EQUAL -> equal(left, right);
      case CONCATENATE -> concatenate(left, right, span);
    };
  }

  private static Node concatenate(Node left, Node right, Span span) {
    if (left instanceof Node.CallPrimitive(Primitive inner, List<Node> pair, _)
        && inner.equals(Primitives.STRING_JOIN)) {
      return Ir.call(Primitives.STRING_JOIN_THREE, span, pair.getFirst(), pair.getLast(), right);
    }
    Primitive join = left.type().equals(STRING) ? Primitives.STRING_JOIN : Primitives.LIST_JOIN;
    return Ir.call(join, span, left, right);
  }

  static Node equal(Node left, Node right) {
    return left.type().equals(STRING)
        ? Ir.call(Primitives.STRING_EQUAL, null, left, right)
        : new Node.Compare(Relation.EQUAL, left, right);
  }

  /** A float is taken from -0.0, since 0.0 - 0.0 would lose the sign. */
  static Node negate(Node operand) {
    if (operand.type() == BOOL) {
      return new Node.Not(operand);
    }
    Node zero = operand.type() == DOUBLE ? new Node.DoubleConstant(-0.0) : Ir.int32(0);
    return Ir.binary(Operator.SUBTRACT, zero, operand);
  }

  static Node convert(Node operand, Type target, Span span) {
    if (target == DOUBLE) {
      return Ir.convert(DOUBLE, operand);
    }
    if (operand.type() == DOUBLE) {
      return Ir.call(
          target == INT32 ? Primitives.FLOAT_TO_INT : Primitives.FLOAT_TO_STRING, span, operand);
    }
    return operand.type().equals(REGEX)
        ? Ir.call(Primitives.REGEX_TO_STRING, span, operand)
        : Ir.call(Primitives.INT_TO_STRING, span, Ir.convert(INT32, operand));
  }

  private static Node divide(Operator operator, Node left, Node right, Span span) {
    return left.type() == DOUBLE
        ? Ir.binary(operator, left, right)
        : Ir.divide(operator, left, right, span);
  }

  private static Node order(Relation relation, Node left, Node right) {
    return left.type().equals(STRING)
        ? new Node.Compare(
            relation, Ir.call(Primitives.STRING_COMPARE, null, left, right), Ir.int32(0))
        : new Node.Compare(relation, left, right);
  }
}
