package penta.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Contents;
import penta.ir.Function;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.NewClosure;
import penta.ir.Symbol;
import penta.ir.Unit;

/** Leaves out the functions that no export reaches, so that no later pass spends time on them. */
final class DeadFunctions {
  private final Map<Symbol, Function> unreached = new HashMap<>();
  private final List<Function> reached = new ArrayList<>();

  private DeadFunctions() {}

  static Unit run(Unit unit) {
    DeadFunctions pass = new DeadFunctions();
    for (Function function : unit.functions()) {
      if (function.symbol().linkage() instanceof Linkage.Exported) {
        pass.reached.add(function);
      } else {
        pass.unreached.put(function.symbol(), function);
      }
    }
    for (int next = 0; next < pass.reached.size(); next++) {
      pass.follow(pass.reached.get(next).contents());
    }
    return unit.withFunctions(pass.reached);
  }

  private void follow(Contents contents) {
    for (Node call : contents.calls()) {
      if (call instanceof Call known) {
        reach(known.callee());
      }
    }
    for (NewClosure closure : contents.closures()) {
      reach(closure.code());
    }
  }

  private void reach(Symbol symbol) {
    Function function = unreached.remove(symbol);
    if (function != null) {
      reached.add(function);
    }
  }
}
