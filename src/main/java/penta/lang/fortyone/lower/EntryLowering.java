package penta.lang.fortyone.lower;

import java.util.List;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.lang.fortyone.check.CheckedProgram;

/** Lowers the entries of a session. Each first installs the helpers that it has made necessary. */
public final class EntryLowering {
  private final LateHelpers helpers = new LateHelpers();
  private final Lowering lowering = new Lowering(helpers, Notes.NONE);

  public Program lower(String unitName, CheckedProgram entry) {
    List<Function> functions = lowering.functions(entry);
    Function main = functions.removeFirst();
    List<Global> globals = lowering.takeGlobals();
    Node install = helpers.write(lowering.factCount(), globals, functions);
    functions.addFirst(
        new Function(main.symbol(), List.of(), Ir.sequence(List.of(install, main.body()))));
    return new Program(List.of(new Unit(unitName, globals, functions)));
  }

  /** Notes that the entry which was lowered last has run. */
  public void keep() {
    helpers.noteInstalled();
  }
}
