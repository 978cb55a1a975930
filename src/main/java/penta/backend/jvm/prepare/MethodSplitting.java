package penta.backend.jvm.prepare;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Compare;
import penta.ir.Node.Declare;
import penta.ir.Node.If;
import penta.ir.Node.Load;
import penta.ir.Node.NewArray;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetElement;
import penta.ir.Node.Switch;
import penta.ir.Relation;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Local;

/**
 * Cuts long functions into pieces. The JVM cannot hold a method of more than 65,535 bytes, and
 * HotSpot never compiles one of more than 8,000.
 *
 * <p>This class chooses where to cut, from the leaves up; {@link Pieces} makes the cuts.
 */
final class MethodSplitting {
  private static final int LONGEST_METHOD = 7_500;

  /** Smaller, since a node may pass it by the size of the calls that replace its children. */
  private static final int LONGEST_PIECE = 4_000;

  /** No longer than the call that would replace it, with a few exits. */
  private static final int NOT_WORTH_CUTTING = 30;

  private static final int MOST_ARMS = 32;
  private static final int MOST_ELEMENTS = 64;

  private final Pieces pieces;

  private record Sized(Node node, int size) {}

  private MethodSplitting(Function function) {
    pieces = new Pieces(function);
  }

  static Unit run(Unit unit) {
    List<Function> functions = new ArrayList<>();
    for (Function function : unit.functions()) {
      if (CodeSize.isAtMost(function, LONGEST_METHOD)) {
        functions.add(function);
      } else {
        MethodSplitting pass = new MethodSplitting(function);
        functions.addAll(pass.pieces.finish(pass.split(function.body()).node()));
      }
    }
    return unit.withFunctions(functions);
  }

  /** Returns a node that does the same and is no longer than a piece. */
  private Sized split(Node original) {
    Node node = narrow(original);
    List<Sized> parts = new ArrayList<>();
    for (Node child : Trees.children(node)) {
      parts.add(split(child));
    }
    int ownSize = CodeSize.ofNodeToBeSplit(node);
    if (node instanceof Sequence) {
      while (total(parts) > LONGEST_PIECE) {
        parts = cutIntoRuns(parts, node.type());
      }
    } else {
      cutLargest(parts, LONGEST_PIECE - ownSize);
    }
    return new Sized(Trees.withChildren(node, nodesOf(parts)), ownSize + total(parts));
  }

  private void cutLargest(List<Sized> parts, int room) {
    Set<Sized> calls = Collections.newSetFromMap(new IdentityHashMap<>());
    while (total(parts) > room) {
      int largest = -1;
      int largestSize = NOT_WORTH_CUTTING;
      for (int i = 0; i < parts.size(); i++) {
        if (parts.get(i).size() > largestSize && !calls.contains(parts.get(i))) {
          largest = i;
          largestSize = parts.get(i).size();
        }
      }
      if (largest < 0) {
        return;
      }
      parts.set(largest, cut(parts.get(largest).node()));
      calls.add(parts.get(largest));
    }
  }

  /** Cuts out each run of a sequence's items that fills a piece. */
  private List<Sized> cutIntoRuns(List<Sized> items, Type type) {
    List<Sized> calls = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    int size = 0;
    for (Sized item : items) {
      if (run.size() > 1 && size + item.size() > LONGEST_PIECE) {
        calls.add(cut(new Sequence(VOID, run)));
        run = new ArrayList<>();
        size = 0;
      }
      run.add(item.node());
      size += item.size();
    }
    calls.add(cut(new Sequence(type, run)));
    return calls;
  }

  private Sized cut(Node node) {
    Node call = pieces.cut(node);
    return new Sized(call, CodeSize.ofTree(call));
  }

  /** Rewrites a node that has too many children to fit a piece, however small they are. */
  private static Node narrow(Node node) {
    return switch (node) {
      case Switch choice when choice.arms().size() > MOST_ARMS -> halve(choice);
      case ArrayOf array when array.elements().size() > MOST_ELEMENTS -> fillOneByOne(array);
      default -> node;
    };
  }

  private static Node halve(Switch choice) {
    Local key = new Local("key", INT32);
    List<Integer> keys = choice.keys();
    int middle = keys.size() / 2;
    Node low = new Switch(new Load(key), keys.subList(0, middle), choice.arms().subList(0, middle));
    Node high =
        new Switch(
            new Load(key),
            keys.subList(middle, keys.size()),
            choice.arms().subList(middle, keys.size()));
    Node isLow = new Compare(Relation.LESS, new Load(key), Ir.int32(keys.get(middle)));
    return Ir.sequence(new Declare(key, choice.key()), new If(VOID, isLow, low, high));
  }

  private static Node fillOneByOne(ArrayOf literal) {
    Local array = new Local("array", literal.type());
    List<Node> elements = literal.elements();
    List<Node> steps = new ArrayList<>();
    steps.add(new Declare(array, new NewArray(literal.type(), Ir.int32(elements.size()))));
    for (int i = 0; i < elements.size(); i++) {
      steps.add(new SetElement(new Load(array), Ir.int32(i), elements.get(i)));
    }
    steps.add(new Load(array));
    return Ir.sequence(steps);
  }

  private static int total(List<Sized> parts) {
    int total = 0;
    for (Sized part : parts) {
      total += part.size();
    }
    return total;
  }

  private static List<Node> nodesOf(List<Sized> parts) {
    return parts.stream().map(Sized::node).toList();
  }
}
