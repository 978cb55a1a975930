package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT32;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Trees;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Term;

/** Lowers the assignments of one function. */
final class Assignments {
  private final TermLowering terms;
  private final Variables variables;

  /** The assignments whose targets are being lowered, innermost first. */
  private final Deque<Indirect> open = new ArrayDeque<>();

  /**
   * An assignment to a target such as {@code if c then x else a [i] fi}. Each end of the target
   * records its number, and a switch on that makes the store once the value is known.
   */
  private record Indirect(
      Local end, Local container, Local index, List<UnaryOperator<Node>> stores) {
    Node endsIn(UnaryOperator<Node> store) {
      stores.add(store);
      return new Store(end, Ir.int32(stores.size() - 1));
    }
  }

  Assignments(TermLowering terms, Variables variables) {
    this.terms = terms;
    this.variables = variables;
  }

  Node variable(Term.Store store, Position position) {
    Node assignment = variables.store(store.variable(), terms.value(store.value()));
    return position == Position.EFFECT
        ? assignment
        : Ir.sequence(assignment, variables.load(store.variable()));
  }

  Node element(Term.StoreElement store, Position position) {
    Node container = terms.value(store.container());
    Node index = terms.value(store.index());
    Node value = terms.value(store.value());
    if (position == Position.EFFECT) {
      return Operations.setElement(container, index, value, store.span());
    }
    Operands operands = new Operands();
    List<Node> kept = Trees.map(List.of(container, index, value), operands::keep);
    operands.drop(Operations.setElement(kept.get(0), kept.get(1), kept.get(2), store.span()));
    return operands.then(kept.get(2));
  }

  Node indirect(Term.StoreIndirect store, Position position) {
    Indirect target =
        new Indirect(
            new Local("end", INT32),
            new Local("container", DYNAMIC),
            new Local("index", DYNAMIC),
            new ArrayList<>());
    Operands operands = new Operands();
    operands.drop(new Declare(target.end(), Ir.int32(0)));
    operands.drop(new Declare(target.container(), Operands.ZERO));
    operands.drop(new Declare(target.index(), Operands.ZERO));
    open.push(target);
    operands.drop(terms.lower(store.target(), Position.EFFECT));
    open.pop();
    Node value = operands.keep(terms.value(store.value()));
    List<Integer> ends = new ArrayList<>();
    List<Node> stores = new ArrayList<>();
    for (UnaryOperator<Node> end : target.stores()) {
      ends.add(ends.size());
      stores.add(end.apply(value));
    }
    operands.drop(new Switch(new Load(target.end()), ends, stores));
    return operands.then(position == Position.EFFECT ? Ir.NOTHING : value);
  }

  Node choose(Term.Address address) {
    Binding.Variable variable = address.variable();
    // A variable of the target's own scope is gone by the time of the store.
    return open.element()
        .endsIn(
            value -> variables.isInScope(variable) ? variables.store(variable, value) : Ir.NOTHING);
  }

  Node choose(Term.ElementAddress address) {
    Indirect target = open.element();
    Node container = new Load(target.container());
    Node index = new Load(target.index());
    return Ir.sequence(
        new Store(target.container(), terms.value(address.container())),
        new Store(target.index(), terms.value(address.index())),
        target.endsIn(value -> Operations.setElement(container, index, value, address.span())));
  }
}
