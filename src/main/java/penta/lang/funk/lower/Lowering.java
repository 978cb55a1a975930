package penta.lang.funk.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.VOID;

import java.util.List;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Null;
import penta.ir.Notes;
import penta.ir.Primitive;
import penta.ir.Program;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.CheckedProgram;
import penta.lang.funk.check.Routine;
import penta.lang.funk.runtime.Scheduler;

/** Lowers a whole program. */
public final class Lowering {
  private Lowering() {}

  public static Program lower(CheckedProgram program, Strategy strategy, Notes notes) {
    UnitBuilder unit = new UnitBuilder(strategy, notes);
    unit.analyse(program.routines());
    Globals globals = new Globals(unit);
    Steps start = new Steps();
    globals.prepare(program, start);
    initialise(program, unit, globals, start);
    Node run = start.endWith(callMain(program.main().orElseThrow(), unit, globals));
    return finish(unit, "Main", program.initialisers().name(), run);
  }

  /** Defines the global functions, and adds the initialisers of the variables to the start. */
  static void initialise(CheckedProgram program, UnitBuilder unit, Globals globals, Steps start) {
    for (Routine routine : program.routines()) {
      if (routine.kind() == Routine.Kind.FUNCTION) {
        new RoutineLowering(new Frame(unit, globals, routine)).defineFunction();
      }
    }
    start.add(new RoutineLowering(new Frame(unit, globals, program.initialisers())).body());
  }

  /** Ends a unit with an entry function, which run-time errors call {@code name}. */
  static Program finish(UnitBuilder unit, String unitName, String name, Node run) {
    unit.add(
        new Function(
            Program.entry(name), List.of(), unit.hasTasks() ? scheduled(name, run, unit) : run));
    return new Program(List.of(unit.build(unitName)));
  }

  private static Node callMain(Binding main, UnitBuilder unit, Globals globals) {
    Code code = unit.codeOf(main.globalFunction().orElseThrow());
    if (code.isPlain()) {
      return new Call(code.symbol(), List.of(), false, null);
    }
    Node instance = Values.copy(globals.placeOf(main).value().load(), null);
    return new CallClosure(VOID, instance, List.of(), false, null);
  }

  /** Makes the whole program the first task of a scheduler. */
  private static Node scheduled(String name, Node run, UnitBuilder unit) {
    Symbol code = unit.define(name, List.of(), Ir.sequence(run, new Null(DYNAMIC)));
    Primitive schedule = Primitive.of(Scheduler.class, "run", VOID, FUNCTION);
    return Ir.call(schedule, null, unit.deferredCall(code, List.of()));
  }
}
