package penta.lang.lama.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Box;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.Declare;
import penta.ir.Node.GetField;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Load;
import penta.ir.Node.Unbox;
import penta.ir.Relation;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.source.Span;

/**
 * The operands of one operation, and the conversions between Lama's values and the IR's.
 *
 * <p>Lama evaluates all operands before it checks any. Where a check in between could be noticed,
 * the operands wait in temporaries.
 */
final class Operands {
  static final Node ZERO = new Box(Ir.int64(0));

  private final List<Node> steps = new ArrayList<>();

  /** Evaluates a value now, and returns a node that gives it again at no cost. */
  Node keep(Node value) {
    if (value instanceof Box(Node integer)) {
      return integer instanceof IntConstant ? value : new Box(temporary(integer, INT64));
    }
    return temporary(value, value.type().isReference() ? value.type() : DYNAMIC);
  }

  private Node temporary(Node value, Type type) {
    Local local = new Local("operand", type);
    steps.add(new Declare(local, value));
    return new Load(local);
  }

  /** Evaluates a value now, for its effects alone. */
  void drop(Node value) {
    steps.add(value);
  }

  /** Returns the values in order, with each whose index is {@code integer} unboxed. */
  List<Node> unboxing(List<Node> values, IntPredicate integer, @Nullable Span span) {
    boolean checked = false;
    boolean noticeable = false;
    for (int i = 0; i < values.size(); i++) {
      noticeable |= checked && !isTrivial(values.get(i));
      checked |= integer.test(i) && !(values.get(i) instanceof Box);
    }
    List<Node> operands = noticeable ? Trees.map(values, this::keep) : new ArrayList<>(values);
    for (int i = 0; i < operands.size(); i++) {
      if (integer.test(i)) {
        operands.set(i, integer(operands.get(i), span));
      }
    }
    return operands;
  }

  /** Returns all that has been evaluated so far, followed by {@code result}. */
  Node then(Node result) {
    return Ir.sequence(Trees.append(steps, result));
  }

  private static boolean isTrivial(Node value) {
    return value instanceof Load
        || value instanceof GetField
        || value instanceof Box(IntConstant _)
        || value instanceof Box(Load _);
  }

  static Node integer(Node value, @Nullable Span span) {
    return value instanceof Box(Node integer) ? integer : new Unbox(value, Primitives.TO_INT, span);
  }

  /** Only the integer 0 is false. */
  static Node truth(Node value) {
    return value instanceof Box(Convert(_, Node truth)) && truth.type() == BOOL
        ? truth
        : new Compare(Relation.NOT_EQUAL, value, ZERO);
  }

  static Node fromTruth(Node truth) {
    return new Box(new Convert(INT64, truth));
  }
}
