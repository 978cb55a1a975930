package penta.backend.c.emit;

import penta.backend.CallChains;
import penta.ir.Function;
import penta.ir.Linkage;
import penta.ir.NativeRuntime;
import penta.ir.Program;
import penta.ir.Symbol;
import penta.ir.Unit;
import penta.ir.Variable.Global;

/** Writes the C file of one unit. */
public final class UnitWriter {
  private final Unit unit;
  private final UnitContext context;
  private final Names names;
  private final StringBuilder out = new StringBuilder();

  /** What a unit is written for. */
  public enum Purpose {
    PROGRAM,
    /** The unit has the IR's notes, and its C has the lines and names of the source. */
    DEBUGGING,
    /** Errors show no place in the unit. */
    LIBRARY
  }

  private UnitWriter(Unit unit, NativeRuntime runtime, Purpose purpose) {
    boolean isForDebugger = purpose == Purpose.DEBUGGING;
    this.unit = unit;
    names = new Names(unit, runtime.name(), isForDebugger);
    Sites sites = new Sites(purpose == Purpose.LIBRARY);
    context =
        new UnitContext(names, new Effects(unit, runtime), new Tables(names), sites, isForDebugger);
  }

  public static CUnit write(Unit unit, NativeRuntime runtime, Purpose purpose) {
    UnitWriter writer = new UnitWriter(CallChains.run(unit), runtime, purpose);
    return new CUnit(Names.escape(unit.name()), writer.write(runtime.name() + ".h"));
  }

  private String write(String header) {
    // The functions come last in the file, but they decide what the tables hold.
    Listing functions = new Listing(context.isForDebugger());
    for (Function function : unit.functions()) {
      FunctionPrinter.print(Flattener.flatten(function, context), context, functions);
    }
    out.append(CUnit.IMPORTS);
    context.tables().importedUnits().forEach(imported -> out.append(' ').append(imported));
    out.append("\n#include ").append(Literals.text(header)).append('\n');
    out.append(context.isForDebugger() ? Listing.GENERATED + "\n" : "");
    unit.functions().forEach(function -> declare(function.symbol()));
    globals();
    context.tables().write(out);
    context.sites().write(out);
    return out.append("PT_ADD_UNIT\n").append(functions).toString();
  }

  private void declare(Symbol function) {
    String name = names.of(function);
    out.append("PT_SPARE static ").append(Tables.declaration(function, name)).append(";\n");
    if (function.linkage() instanceof Linkage.Exported(String export)) {
      String pointer = export.equals(Program.ENTRY) ? "pt_entry_point" : names.ofExport(export);
      out.append(Tables.declaration(function, "(*const " + pointer + ")"));
      out.append(" = ").append(name).append(";\n");
    }
  }

  private void globals() {
    StringBuilder references = new StringBuilder();
    for (Global global : unit.globals()) {
      out.append("PT_SPARE static ").append(Literals.type(global.type()));
      out.append(' ').append(names.of(global)).append(";\n");
      if (global.type().isReference()) {
        references.append('&').append(names.of(global)).append(", ");
      }
    }
    out.append("static Value *const Globals[] = {").append(references).append("NULL};\n");
  }
}
