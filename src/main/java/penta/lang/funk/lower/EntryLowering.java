package penta.lang.funk.lower;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.ir.Ir;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.Steps;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.CheckedProgram;
import penta.lang.funk.check.EntryChecker;
import penta.lang.funk.check.Routine;

/**
 * Lowers the entries of a session.
 *
 * <p>The statements of all entries are like one long {@code main}, with its own copy of each
 * global. The functions of an entry are like a program, whose globals start as those copies are
 * just then.
 */
public final class EntryLowering {
  private final UnitBuilder unit;

  /** The statements' copy of each global, but for the functions that have no state. */
  private final Map<Binding, Cell> current = new HashMap<>();

  public EntryLowering(Strategy strategy) {
    unit = new UnitBuilder(strategy, Notes.NONE);
  }

  public Program lower(String unitName, EntryChecker.Result entry) {
    unit.analyse(entry.declarations().routines());
    unit.analyse(entry.routines());
    Steps steps = new Steps();
    declarations(entry.declarations(), steps);

    Routine top = entry.routines().getFirst();
    Globals globals = new Globals(unit);
    for (Binding global : withValues(List.of(top), entry.defined())) {
      globals.keepIn(cellOf(global), global);
    }
    steps.add(new RoutineLowering(new Frame(unit, globals, top)).body());
    return Lowering.finish(unit, unitName, top.name(), steps.toNode());
  }

  private void declarations(CheckedProgram program, Steps steps) {
    Globals globals = new Globals(unit);
    globals.prepare(program, steps);
    Set<Binding> own = withValues(List.of(), program.globals());
    for (Binding global : withValues(program.routines(), List.of())) {
      if (!own.contains(global)) {
        globals.inherit(global, cellOf(global).load(), steps);
      }
    }
    Lowering.initialise(program, unit, globals, steps);
    for (Binding global : own) {
      Place initial = globals.placeOf(global);
      Waiting.beforeRead(initial, List.of(), steps);
      steps.add(
          cellOf(global).store(Values.keep(initial.value().load(), Transfer.SHARE, Ir.FALSE)));
    }
  }

  /** Returns those globals, of some and of what routines mention, that are kept somewhere. */
  private Set<Binding> withValues(List<Routine> routines, List<Binding> some) {
    Set<Binding> globals = new LinkedHashSet<>(some);
    routines.forEach(routine -> globals.addAll(routine.mentioned()));
    globals.removeIf(each -> !each.isGlobal() || unit.captures().plainFunction(each).isPresent());
    return globals;
  }

  private Cell cellOf(Binding global) {
    return current.computeIfAbsent(
        global, _ -> unit.newGlobal(global.name(), Types.of(global.type())));
  }
}
