package penta.lang.lama.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.TextConstant;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.Unit;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.LoadedUnit;

/** Lowers a whole program, or the whole library. */
public final class Lowering {
  private Lowering() {}

  /** Lowers a program. Its entry runs the top level of each import, and then its own. */
  public static Program lower(LoadedProgram program, Standard standard, Notes notes) {
    return lower(
        program,
        standard,
        notes,
        prologue -> UnitLowering.lowerMain(program.main(), standard, notes, prologue));
  }

  /** Lowers an entry of a session: a program that later ones import from. */
  public static Program lowerEntry(LoadedProgram entry, Standard standard) {
    return lower(
        entry,
        standard,
        Notes.NONE,
        prologue -> UnitLowering.lowerEntry(entry.main(), standard, prologue));
  }

  private static Program lower(
      LoadedProgram program, Standard standard, Notes notes, Function<List<Node>, Unit> main) {
    Links links = new Links(standard);
    List<Node> prologue = new ArrayList<>();
    prologue.add(Ir.call(Primitives.START, null, new TextConstant(standard.number())));
    List<Unit> units = new ArrayList<>();
    for (LoadedUnit imported : program.imports()) {
      if (imported instanceof LoadedUnit.Checked(CheckedUnit unit)) {
        units.add(UnitLowering.lowerImported(unit, standard, notes));
      }
    }
    if (ImportCycles.occurIn(program)) {
      units.replaceAll(ImportCycles::withClearing);
      units.forEach(unit -> prologue.add(ImportCycles.clear(unit)));
    }
    for (LoadedUnit imported : program.imports()) {
      prologue.add(links.initialize(imported.id()));
    }
    units.add(main.apply(prologue));
    return new Program(units);
  }

  /** Lowers the units of the library, and adds {@code Std}, which has no source. */
  public static List<Unit> lowerLibrary(List<CheckedUnit> library, Standard standard) {
    List<Unit> units = new ArrayList<>();
    units.add(StdUnit.lower(standard));
    library.forEach(unit -> units.add(UnitLowering.lowerImported(unit, standard, Notes.NONE)));
    return units;
  }
}
