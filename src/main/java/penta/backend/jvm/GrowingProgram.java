package penta.backend.jvm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.backend.jvm.emit.Names;
import penta.backend.jvm.emit.UnitClasses;
import penta.backend.jvm.prepare.Preparation;
import penta.diagnostic.Backtrace;
import penta.ir.Program;
import penta.ir.Unit;

/**
 * The classes of a session. They share one class loader, and one table of what each function,
 * global and type is called, so a unit can use those of an earlier one as if they were its own.
 */
public final class GrowingProgram {
  private CompiledProgram latest = new CompiledProgram(List.of(), "");
  private @Nullable UnitClasses lastUnit;

  /** Compiles more units, whose names must be new, and returns what runs the last one's entry. */
  public CompiledProgram add(Program part) {
    List<UnitClasses> units = new ArrayList<>();
    for (Unit unit : part.units()) {
      lastUnit = new UnitClasses(Preparation.prepare(unit), lastUnit);
      units.add(lastUnit);
    }
    latest = latest.followedBy(units, Names.unitClass(part.units().getLast().name()));
    return latest;
  }

  /** Returns the calls of any of the units that a stack trace holds, innermost first. */
  public Backtrace backtrace(List<StackTraceElement> trace) {
    return latest.backtrace(trace);
  }
}
