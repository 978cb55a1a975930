package penta.ir;

import static penta.ir.Type.Basic.INT32;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import penta.ir.Node.Compare;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Store;
import penta.ir.Variable.Local;

/** Builds a sequence item by item, with the locals that its later items need. */
public final class Steps {
  private final List<Node> items = new ArrayList<>();

  public void add(Node item) {
    items.add(item);
  }

  public void addAll(Steps later) {
    items.addAll(later.items);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public Local declare(String name, Type type, Node value) {
    Local local = new Local(name, type);
    items.add(new Declare(local, value));
    return local;
  }

  /** Evaluates a node now, and returns one that gives the same value as often as it is used. */
  public Node keep(String name, Node value) {
    return new Load(declare(name, value.type(), value));
  }

  /**
   * Adds a loop over the {@code INT32}s from 0 up to, but without, {@code end}.
   *
   * @param body makes the loop's body from the node that gives the current number
   */
  public void count(Node end, UnaryOperator<Node> body) {
    Local index = declare("index", INT32, Ir.int32(0));
    Node current = new Load(index);
    Node goesOn = new Compare(Relation.LESS, current, keep("end", end));
    Node step = new Store(index, Ir.binary(Operator.ADD, current, Ir.int32(1)));
    add(Ir.whileLoop(goesOn, Ir.sequence(body.apply(current), step), null));
  }

  /** Returns the sequence of the items so far and a last one, which gives its value. */
  public Node endWith(Node last) {
    add(last);
    return toNode();
  }

  /** Returns the sequence of the items so far. */
  public Node toNode() {
    return Ir.sequence(items);
  }
}
