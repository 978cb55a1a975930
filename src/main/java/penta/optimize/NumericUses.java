package penta.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Store;
import penta.ir.Node.Unbox;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.ir.Variable.Local;

/**
 * Finds the locals whose value is unboxed somewhere: in their own function, or after being copied
 * or passed on. Only for such a parameter does a copy of the function for integers pay.
 */
final class NumericUses {
  private final Map<Symbol, List<Local>> parameters = new HashMap<>();

  /** For each local, the claim that it is never unboxed. */
  private final Map<Local, Fact> neverUnboxed = new HashMap<>();

  NumericUses(Unit unit) {
    unit.functions().forEach(function -> parameters.put(function.symbol(), function.parameters()));
    unit.functions().forEach(function -> Trees.walk(function.body(), this::visit));
  }

  boolean isNumeric(Symbol function, int parameter) {
    return !factOf(Objects.requireNonNull(parameters.get(function)).get(parameter)).holds();
  }

  private void visit(Node node) {
    switch (node) {
      case Unbox(Load(Local local), _, _) -> factOf(local).refute();
      case Declare(Local copy, Node value) -> copied(value, copy);
      case Store(Local copy, Node value) -> copied(value, copy);
      case Call call -> {
        List<Local> receivers = parameters.getOrDefault(call.callee(), List.of());
        for (int i = 0; i < receivers.size(); i++) {
          copied(call.arguments().get(i), receivers.get(i));
        }
      }
      default -> {}
    }
  }

  private void copied(Node value, Local copy) {
    if (value instanceof Load(Local original)) {
      factOf(copy).supports(factOf(original));
    }
  }

  private Fact factOf(Local local) {
    return neverUnboxed.computeIfAbsent(local, _ -> new Fact());
  }
}
