package penta.backend.jvm.prepare;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.NewArray;
import penta.ir.Node.SetElement;
import penta.ir.Node.Store;
import penta.ir.Relation;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable;
import penta.ir.Variable.Local;

/** Keeps any number of values of any type in three arrays: references, integers and doubles. */
final class Storage {
  static final List<Type.Array> ARRAY_TYPES =
      List.of(Ir.DYNAMICS, new Type.Array(INT64), new Type.Array(DOUBLE));

  private final List<Node> arrays;
  private final int[] lengths = new int[ARRAY_TYPES.size()];

  /** Takes a node for each of the {@link #ARRAY_TYPES}, which is evaluated at every access. */
  Storage(List<Node> arrays) {
    this.arrays = arrays;
  }

  static List<Local> newArrayLocals() {
    return ARRAY_TYPES.stream().map(type -> new Local("storage", type)).toList();
  }

  /** The place of one value. */
  record Slot(Type type, Node array, int index) {
    Node load() {
      Node element = Ir.element(array, Ir.int32(index));
      if (type == BOOL) {
        return new Compare(Relation.NOT_EQUAL, element, Ir.int64(0));
      }
      return type.isReference() ? new Cast(type, element) : Ir.convert(type, element);
    }

    Node store(Node value) {
      Node element = type == BOOL || type.isInteger() ? Ir.convert(INT64, value) : value;
      return new SetElement(array, Ir.int32(index), element);
    }
  }

  Slot allocate(Type type) {
    Type element = type.isReference() ? DYNAMIC : type == DOUBLE ? DOUBLE : INT64;
    int kind = ARRAY_TYPES.indexOf(new Type.Array(element));
    return new Slot(type, arrays.get(kind), lengths[kind]++);
  }

  /** Declares arrays with room for all that has been allocated. */
  List<Node> declare(List<Local> arrayLocals) {
    List<Node> declarations = new ArrayList<>();
    for (int kind = 0; kind < lengths.length; kind++) {
      Node array = new NewArray(ARRAY_TYPES.get(kind), Ir.int32(lengths[kind]));
      declarations.add(new Declare(arrayLocals.get(kind), array));
    }
    return declarations;
  }

  /** Rewrites a function to use slots in place of the variables that have one. */
  static Function relocate(Function function, Map<Variable, Slot> slots) {
    return slots.isEmpty() ? function : function.rewrite(node -> relocate(node, slots));
  }

  private static Node relocate(Node node, Map<Variable, Slot> slots) {
    Slot slot = slots.get(variableOf(node));
    if (slot == null) {
      return node;
    }
    return node instanceof Load ? slot.load() : slot.store(Trees.children(node).getFirst());
  }

  /** Returns the variable that a node loads, stores or declares. */
  static @Nullable Variable variableOf(Node node) {
    return switch (node) {
      case Load load -> load.variable();
      case Store store -> store.variable();
      case Declare declare -> declare.local();
      default -> null;
    };
  }
}
