package penta.optimize;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import penta.ir.Function;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.NewClosure;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Unit;

/**
 * Makes an ordinary call of every tail call that cannot be part of an endless chain.
 *
 * <p>A chain can only be endless along a cycle in the graph of tail calls. One vertex, the
 * <em>outside</em>, stands for all code that is not known: a call of a closure or of an import goes
 * there, and from there any closure or export may be called.
 */
final class TailCallPruning {
  private final Symbol outside = new Symbol("outside", List.of(), DYNAMIC, Linkage.INTERNAL);
  private final Graph<Symbol> tailCalls = new Graph<>();

  private TailCallPruning() {}

  static Unit run(Unit unit) {
    TailCallPruning pass = new TailCallPruning();
    unit.functions().forEach(pass::addEdges);
    Map<Symbol, Integer> components = pass.tailCalls.stronglyConnectedComponents();
    return unit.mapFunctions(function -> pass.prune(function, components));
  }

  private void addEdges(Function function) {
    if (function.symbol().linkage() instanceof Linkage.Exported) {
      tailCalls.addEdge(outside, function.symbol());
    }
    for (NewClosure closure : function.contents().closures()) {
      tailCalls.addEdge(outside, closure.code());
    }
    for (Node call : function.contents().calls()) {
      if (Trees.isTailCall(call)) {
        tailCalls.addEdge(function.symbol(), target(call));
      }
    }
  }

  private Symbol target(Node call) {
    return call instanceof Call known && !(known.callee().linkage() instanceof Linkage.Imported)
        ? known.callee()
        : outside;
  }

  private Function prune(Function function, Map<Symbol, Integer> components) {
    Integer own = components.get(function.symbol());
    Predicate<Node> isNeedless =
        node -> Trees.isTailCall(node) && !Objects.equals(own, components.get(target(node)));
    if (!function.contents().anyCall(isNeedless)) {
      return function;
    }
    return function.rewrite(node -> isNeedless.test(node) ? Trees.asOrdinaryCall(node) : node);
  }
}
