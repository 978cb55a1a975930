package penta.lang.lama.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Box;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Compare;
import penta.ir.Node.IntConstant;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Wrap;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Type;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.library.Builtins;
import penta.lang.lama.runtime.Standard;
import penta.source.Span;

/** Applies the built-in operators and functions to values that are already lowered. */
final class Operations {
  private final Standard standard;

  Operations(Standard standard) {
    this.standard = standard;
  }

  Node binary(BinaryOperator operator, Node left, Node right, @Nullable Span span) {
    return switch (operator) {
      case ADD -> arithmetic(Operator.ADD, left, right, span);
      case SUBTRACT -> arithmetic(Operator.SUBTRACT, left, right, span);
      case MULTIPLY -> arithmetic(Operator.MULTIPLY, left, right, span);
      case DIVIDE -> arithmetic(Operator.DIVIDE, left, right, span);
      case REMAINDER -> arithmetic(Operator.REMAINDER, left, right, span);
      case LESS -> order(Relation.LESS, left, right, span);
      case LESS_OR_EQUAL -> order(Relation.LESS_OR_EQUAL, left, right, span);
      case GREATER -> order(Relation.GREATER, left, right, span);
      case GREATER_OR_EQUAL -> order(Relation.GREATER_OR_EQUAL, left, right, span);
      case EQUAL -> Operands.fromTruth(new Compare(Relation.EQUAL, left, right));
      case NOT_EQUAL -> Operands.fromTruth(new Compare(Relation.NOT_EQUAL, left, right));
      case AND -> logic(Operator.AND, left, right);
      case OR -> logic(Operator.OR, left, right);
      case CONS -> Ir.call(Primitives.CONS, span, left, right);
      case STRUCTURALLY_EQUAL -> {
        Node order = builtin(Builtins.named("compare").orElseThrow(), List.of(left, right), span);
        yield binary(BinaryOperator.EQUAL, order, Operands.ZERO, span);
      }
    };
  }

  private Node arithmetic(Operator operator, Node left, Node right, @Nullable Span span) {
    Operands operands = new Operands();
    List<Node> integers = operands.unboxing(List.of(left, right), _ -> true, span);
    Node first = integers.getFirst();
    Node second = integers.getLast();
    Node exact =
        operator == Operator.DIVIDE || operator == Operator.REMAINDER
            ? Ir.divide(operator, first, second, span)
            : Ir.binary(operator, first, second);
    Node result = canOverflow(operator, second) ? new Wrap(standard.integerBits(), exact) : exact;
    return new Box(operands.then(result));
  }

  /** A quotient leaves the range only when the least integer is divided by -1. */
  private static boolean canOverflow(Operator operator, Node right) {
    return operator == Operator.DIVIDE
        ? !(right instanceof IntConstant(_, long divisor) && divisor != -1)
        : operator != Operator.REMAINDER;
  }

  private static Node order(Relation relation, Node left, Node right, @Nullable Span span) {
    Operands operands = new Operands();
    List<Node> integers = operands.unboxing(List.of(left, right), _ -> true, span);
    Node holds = new Compare(relation, integers.getFirst(), integers.getLast());
    return Operands.fromTruth(operands.then(holds));
  }

  private static Node logic(Operator operator, Node left, Node right) {
    return Operands.fromTruth(Ir.binary(operator, Operands.truth(left), Operands.truth(right)));
  }

  static Node setElement(Node container, Node index, Node value, Span span) {
    Operands operands = new Operands();
    List<Node> checked = operands.unboxing(List.of(container, index, value), i -> i == 1, span);
    return operands.then(new CallPrimitive(Primitives.SET_ELEMENT, checked, span));
  }

  /** Takes a value for each parameter and then, for a variadic function, an array of the rest. */
  static Node builtin(Builtin builtin, List<Node> arguments, @Nullable Span span) {
    List<Type> parameters = new ArrayList<>();
    builtin.parameters().forEach(parameter -> parameters.add(typeOf(parameter.kind())));
    if (builtin.form() == Builtin.Form.VARIADIC_FUNCTION) {
      parameters.add(Ir.DYNAMICS);
    }
    String owner = Standard.class.getPackageName() + "." + builtin.owner();
    Primitive primitive =
        new Primitive(owner, builtin.method(), parameters, typeOf(builtin.result()), false);
    Operands operands = new Operands();
    List<Node> checked = operands.unboxing(arguments, i -> parameters.get(i) == INT64, span);
    Node call = operands.then(new CallPrimitive(primitive, checked, span));
    return switch (builtin.result()) {
      case VALUE -> call;
      case INTEGER -> new Box(call);
      case TRUTH -> Operands.fromTruth(call);
      case NOTHING -> Ir.sequence(call, Operands.ZERO);
    };
  }

  private static Type typeOf(Builtin.Kind kind) {
    return switch (kind) {
      case VALUE -> DYNAMIC;
      case INTEGER -> INT64;
      case TRUTH -> BOOL;
      case NOTHING -> VOID;
    };
  }

  static Node failArgumentCount(String function, int expected, Node given, @Nullable Span span) {
    return Ir.call(
        Primitives.FAIL_ARGUMENT_COUNT,
        span,
        new TextConstant(function),
        Ir.int32(expected),
        given);
  }
}
