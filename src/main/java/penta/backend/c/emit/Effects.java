package penta.backend.c.emit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.ir.Function;
import penta.ir.Linkage;
import penta.ir.NativeRuntime;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Loop;
import penta.ir.Node.NewClosure;
import penta.ir.Primitive;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Unit;

/**
 * Finds the functions of a unit during which objects can move. The callers of all others need keep
 * no roots.
 *
 * <p>A function that allocates polls the collector before it returns. The exception is a
 * <em>leaf</em>: one that has no calls or loops and whose callers are all known. They poll for it.
 */
final class Effects {
  private final NativeRuntime runtime;
  private final Set<Symbol> leaves = new HashSet<>();
  private final Set<Symbol> allocatingLeaves = new HashSet<>();
  private final Set<Symbol> collecting = new HashSet<>();

  Effects(Unit unit, NativeRuntime runtime) {
    this.runtime = runtime;
    findLeaves(unit);
    findCollecting(unit);
  }

  /** Tells whether a primitive ends a tail call, and so may resume one that was deferred. */
  static boolean isSettling(Primitive primitive) {
    return NativeRuntime.functionOf(primitive).startsWith("TailCalls_settle");
  }

  boolean isLeaf(Symbol function) {
    return leaves.contains(function);
  }

  boolean mayCollect(Symbol function) {
    return function.linkage() instanceof Linkage.Imported || collecting.contains(function);
  }

  /** Tells whether a node itself allocates, and leaves it to its function to poll. */
  boolean allocates(Node node) {
    return switch (node) {
      case ArrayOf _, NewClosure _ -> true;
      case Call call -> allocatingLeaves.contains(call.callee());
      case CallClosure call -> call.arguments().size() - 1 > Tables.MOST_DIRECT_ARGUMENTS;
      case CallPrimitive call ->
          runtime.allocatingLittle().contains(NativeRuntime.functionOf(call.primitive()));
      default -> false;
    };
  }

  /** Tells whether a poll must follow a primitive at once. */
  boolean allocatesMuch(Primitive primitive) {
    return runtime.allocatingMuch().contains(NativeRuntime.functionOf(primitive));
  }

  private void findLeaves(Unit unit) {
    Set<Symbol> closureCodes = new HashSet<>();
    for (Function function : unit.functions()) {
      Trees.walk(
          function.body(),
          node -> {
            if (node instanceof NewClosure made) {
              closureCodes.add(made.code());
            }
          });
    }
    for (Function function : unit.functions()) {
      Symbol symbol = function.symbol();
      if (symbol.linkage() instanceof Linkage.Internal
          && !closureCodes.contains(symbol)
          && !Trees.any(function.body(), this::isBeyondALeaf)) {
        leaves.add(symbol);
        if (Trees.any(function.body(), this::allocates)) {
          allocatingLeaves.add(symbol);
        }
      }
    }
  }

  private boolean isBeyondALeaf(Node node) {
    return node instanceof Call || node instanceof Loop || collectsAnyway(node);
  }

  private boolean collectsAnyway(Node node) {
    return switch (node) {
      case CallClosure _ -> true;
      case Call call -> call.callee().linkage() instanceof Linkage.Imported;
      case CallPrimitive call -> allocatesMuch(call.primitive()) || isSettling(call.primitive());
      default -> false;
    };
  }

  private void findCollecting(Unit unit) {
    Map<Symbol, List<Symbol>> callers = new HashMap<>();
    Deque<Symbol> found = new ArrayDeque<>();
    for (Function function : unit.functions()) {
      Symbol symbol = function.symbol();
      Trees.walk(
          function.body(),
          node -> {
            if (node instanceof Call call) {
              callers.computeIfAbsent(call.callee(), _ -> new ArrayList<>()).add(symbol);
            }
          });
      if (!isLeaf(symbol)
          && Trees.any(function.body(), node -> allocates(node) || collectsAnyway(node))) {
        found.add(symbol);
      }
    }
    while (!found.isEmpty()) {
      Symbol next = found.remove();
      if (collecting.add(next)) {
        found.addAll(callers.getOrDefault(next, List.of()));
      }
    }
  }
}
