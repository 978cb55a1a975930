package penta.lang.funk.lower;

import java.util.List;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Trees;

/**
 * A name that a literal or a block takes with it, as the code around it sees it.
 *
 * @param pending gives the results that the value still waits for, if it ever does
 */
record Captured(Node value, Transfer transfer, Node isLent, Optional<Node> pending) {
  /** Returns the fields for an instance that keeps the value. */
  List<Node> fields() {
    return withPending(List.of(Values.keep(value, transfer, isLent)));
  }

  /** Returns the arguments for a block that runs inline, and so can borrow the value. */
  List<Node> inlineArguments() {
    return withPending(Values.pass(value, transfer, isLent));
  }

  /** Returns the arguments for a block that may outlast its parent, and so must own the value. */
  List<Node> taskArguments() {
    return withPending(Values.pass(Values.keep(value, transfer, isLent), Transfer.MOVE, Ir.FALSE));
  }

  private List<Node> withPending(List<Node> nodes) {
    return pending.isPresent() ? Trees.append(nodes, pending.get()) : nodes;
  }
}
