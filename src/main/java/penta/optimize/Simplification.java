package penta.optimize;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Binary;
import penta.ir.Node.Box;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.GetElement;
import penta.ir.Node.GetField;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Not;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Unbox;
import penta.ir.Node.Wrap;
import penta.ir.Operator;
import penta.ir.Relation;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;

/**
 * Local rewrites, applied from the leaves up: folds constants, cancels a box against its unboxing,
 * and removes work whose result is not used.
 */
final class Simplification {
  /** How deep to look for effects. A bound keeps the pass linear on long chains of operators. */
  private static final int PURITY_DEPTH = 6;

  private Simplification() {}

  static Unit run(Unit unit) {
    return unit.mapFunctions(function -> function.rewrite(Simplification::simplify));
  }

  private static Node simplify(Node node) {
    return switch (node) {
      case Unbox(Box(Node integer), _, _) -> integer;
      case IsInteger(Box(Node integer)) -> sequence(BOOL, List.of(integer, Ir.TRUE));
      case Binary binary -> binary(binary);
      case Compare compare -> compare(compare);
      case Not(Node operand) -> not(operand);
      case Convert(Type type, IntConstant(_, long value)) when type == INT64 -> Ir.int64(value);
      case Wrap(int bits, Node operand) -> wrap(bits, operand);
      case If branch -> branch(branch);
      case Sequence(Type type, List<Node> items) -> sequence(type, items);
      default -> node;
    };
  }

  private static Node binary(Binary binary) {
    Node left = binary.left();
    Node right = binary.right();
    if (binary.type() == BOOL && isCheapAndPure(right) && binary.operator() != Operator.XOR) {
      return binary.operator() == Operator.AND ? Ir.and(left, right) : Ir.or(left, right);
    }
    if (binary.type() == INT64
        && left instanceof IntConstant(_, long a)
        && right instanceof IntConstant(_, long b)) {
      return Ir.int64(fold(binary.operator(), a, b));
    }
    return binary;
  }

  private static long fold(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? 0 : a / b;
      case REMAINDER -> b == 0 ? 0 : a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
    };
  }

  private static Node compare(Compare compare) {
    Relation relation = compare.relation();
    if (compare.left() instanceof Box(Node left) && compare.right() instanceof Box(Node right)) {
      return compare(new Compare(relation, left, right));
    }
    if (compare.right() instanceof IntConstant(_, long right)) {
      if (compare.left() instanceof IntConstant(_, long left)) {
        return Ir.bool(relation.holds(left, right));
      }
      boolean tellsTruths = relation.holds(0, right) != relation.holds(1, right);
      if (compare.left() instanceof Convert(_, Node truth) && truth.type() == BOOL && tellsTruths) {
        return relation.holds(1, right) ? truth : not(truth);
      }
    }
    return compare;
  }

  private static Node not(Node operand) {
    return switch (operand) {
      case IntConstant(_, long value) -> Ir.bool(value == 0);
      case Not(Node inner) -> inner;
      case Compare(Relation relation, Node left, Node right) when left.type() != DOUBLE ->
          new Compare(relation.opposite(), left, right);
      default -> new Not(operand);
    };
  }

  /** The low bits of a sum, difference or product depend only on the low bits of its operands. */
  private static Node wrap(int bits, Node operand) {
    int spare = Long.SIZE - bits;
    return switch (operand) {
      case IntConstant(_, long value) -> Ir.int64(value << spare >> spare);
      case Binary(Type type, Operator operator, Node left, Node right) when isModular(operator) ->
          new Wrap(bits, new Binary(type, operator, unwrap(bits, left), unwrap(bits, right)));
      default -> new Wrap(bits, operand);
    };
  }

  private static boolean isModular(Operator operator) {
    return operator == Operator.ADD
        || operator == Operator.SUBTRACT
        || operator == Operator.MULTIPLY;
  }

  private static Node unwrap(int bits, Node node) {
    return node instanceof Wrap wrap && wrap.bits() >= bits ? wrap.operand() : node;
  }

  private static Node branch(If branch) {
    if (branch.condition() instanceof IntConstant(_, long truth)) {
      return sequence(branch.type(), List.of(truth != 0 ? branch.then() : branch.otherwise()));
    }
    if (branch.type() == VOID) {
      return new If(
          VOID, branch.condition(), effectOf(branch.then()), effectOf(branch.otherwise()));
    }
    return branch;
  }

  private static Node sequence(Type type, List<Node> items) {
    List<Node> kept = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      boolean givesValue = i == items.size() - 1 && type != VOID;
      Node item = givesValue ? items.get(i) : effectOf(items.get(i));
      if (givesValue || !Ir.isNothing(item)) {
        kept.add(item);
      }
      if (item.type() == NEVER) {
        break;
      }
    }
    Node simple = Ir.sequence(kept);
    return simple.type().equals(type) ? simple : new Sequence(type, kept);
  }

  /** Returns what must still run of a node whose value is dropped. */
  private static Node effectOf(Node node) {
    return switch (node) {
      case Box(Node operand) -> effectOf(operand);
      case Wrap(_, Node operand) -> effectOf(operand);
      case Convert(_, Node operand) -> effectOf(operand);
      case Sequence(Type type, List<Node> items) when type.hasValue() -> sequence(VOID, items);
      default -> isCheapAndPure(node) ? Ir.NOTHING : node;
    };
  }

  private static boolean isCheapAndPure(Node node) {
    return isPure(node, PURITY_DEPTH);
  }

  /** Tells whether a node has no effect and cannot fail, looking no deeper than {@code depth}. */
  private static boolean isPure(Node node, int depth) {
    boolean pureItself =
        switch (node) {
          case IntConstant _, DoubleConstant _, TextConstant _, Null _, Once _, Load _ -> true;
          case Binary _, Compare _, Not _, Convert _, Wrap _, Box _, IsInteger _, If _ -> true;
          case GetField _, GetElement _, Length _ -> true;
          case CallPrimitive call -> call.primitive().pure();
          default -> false;
        };
    return pureItself && depth > 0 && !Trees.anyChild(node, child -> !isPure(child, depth - 1));
  }
}
