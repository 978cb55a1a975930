package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Load;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.Store;
import penta.ir.Node.TextConstant;
import penta.ir.Steps;
import penta.ir.Variable.Local;

/**
 * How to get the value of a term, once the steps that were added for it have run. It is good until
 * the next step that has an effect; {@link #hold} makes it last.
 */
sealed interface Value {
  /** Does any arithmetic that is still to be done. */
  Parts settle(Steps steps);

  /** Evaluates this now, and returns parts that give the same whatever happens later. */
  default Parts hold(Steps steps) {
    List<Node> held = new ArrayList<>();
    for (Node part : settle(steps).nodes()) {
      held.add(hold(part, steps));
    }
    return new Parts(held);
  }

  /** A phrase cannot assign a local, so a local keeps its value to the end of the statement. */
  static Node hold(Node node, Steps steps) {
    return switch (node) {
      case IntConstant _, TextConstant _, Null _, Once _, Load(Local _) -> node;
      default -> steps.keep("value", node);
    };
  }

  /** A node for each part. Those of a number have no effects, and may be evaluated repeatedly. */
  record Parts(List<Node> nodes) implements Value {
    Parts(Node... nodes) {
      this(List.of(nodes));
    }

    /** Returns the only part, or the {@code long} of a number. */
    Node first() {
      return nodes.getFirst();
    }

    @Override
    public Parts settle(Steps steps) {
      return this;
    }
  }

  /**
   * Arithmetic that is yet to be done, written out twice.
   *
   * @param fast gives the result as a {@code long} if it can, and never fails
   * @param exact gives the result as a decimal, and is only evaluated if {@code fast} could not
   * @param divides whether {@code exact} may fail on a divisor of zero
   */
  record Formula(Node fast, Node exact, boolean divides) implements Value {
    @Override
    public Parts settle(Steps steps) {
      Local whole = steps.declare("whole", INT64, fast);
      Local decimal = steps.declare("decimal", Numbers.DECIMAL, Numbers.NO_DECIMAL);
      Node exactly =
          Ir.sequence(
              new Store(decimal, exact), new Store(whole, Numbers.wholeOf(new Load(decimal))));
      steps.add(Ir.when(Numbers.isNone(new Load(whole)), exactly));
      return new Parts(new Load(whole), new Load(decimal));
    }
  }
}
