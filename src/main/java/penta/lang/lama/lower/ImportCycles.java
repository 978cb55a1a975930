package penta.lang.lama.lower;

import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.Store;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.LoadedUnit;

/**
 * Stale object files can make units import one another, and then one is used before its top level
 * has started. Its variables must be 0 by then, so such a program first clears those of every unit.
 */
final class ImportCycles {
  private static final String CLEAR = "$clear";

  private ImportCycles() {}

  /** Tells whether any unit is initialised after one that imports it. */
  static boolean occurIn(LoadedProgram program) {
    Set<UnitId> imported = new HashSet<>();
    for (LoadedUnit each : program.imports()) {
      if (imported.contains(each.id())) {
        return true;
      }
      if (each instanceof LoadedUnit.Checked(CheckedUnit unit)) {
        imported.addAll(unit.imports());
      }
    }
    return false;
  }

  static Unit withClearing(Unit unit) {
    List<Node> steps = new ArrayList<>();
    unit.globals().forEach(global -> steps.add(new Store(global, Operands.ZERO)));
    steps.add(Ir.NOTHING);
    Symbol symbol = new Symbol(CLEAR, List.of(), VOID, new Linkage.Exported(CLEAR));
    Function clear = new Function(symbol, List.of(), Ir.sequence(steps));
    return unit.withFunctions(Trees.append(unit.functions(), clear));
  }

  static Node clear(Unit unit) {
    Symbol symbol = new Symbol(CLEAR, List.of(), VOID, new Linkage.Imported(unit.name(), CLEAR));
    return new Call(symbol, List.of(), false, null);
  }
}
