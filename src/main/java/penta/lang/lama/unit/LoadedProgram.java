package penta.lang.lama.unit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.UnitId;

/**
 * A main unit and all that it imports, directly or not, except {@code Std}.
 *
 * @param imports in the order in which they are initialised
 */
public record LoadedProgram(List<LoadedUnit> imports, CheckedUnit main) {
  /** Returns the units in the order in which their top levels run. */
  public List<UnitId> order() {
    List<UnitId> order = new ArrayList<>();
    imports.forEach(unit -> order.add(unit.id()));
    order.add(main.id());
    return order;
  }

  /** Returns the units that are not the library's, the main one last. */
  public List<CheckedUnit> checkedUnits() {
    List<CheckedUnit> units = new ArrayList<>();
    for (LoadedUnit imported : imports) {
      if (imported instanceof LoadedUnit.Checked(CheckedUnit unit)) {
        units.add(unit);
      }
    }
    units.add(main);
    return units;
  }

  /**
   * Puts each unit after its imports. A cycle, which only stale object files can make, stops at the
   * unit that has been started.
   *
   * @param checked every import that is not the library's
   */
  public static LoadedProgram of(
      CheckedUnit main, Map<UnitId, CheckedUnit> checked, Library library) {
    List<LoadedUnit> ordered = new ArrayList<>();
    Set<UnitId> started = new HashSet<>(Set.of(UnitId.STD));
    new Ordering(checked, library, started, ordered).add(main.imports());
    return new LoadedProgram(List.copyOf(ordered), main);
  }

  private record Ordering(
      Map<UnitId, CheckedUnit> checked,
      Library library,
      Set<UnitId> started,
      List<LoadedUnit> ordered) {

    void add(List<UnitId> imports) {
      for (UnitId id : imports) {
        if (started.add(id)) {
          addAfterImports(id);
        }
      }
    }

    private void addAfterImports(UnitId id) {
      CheckedUnit unit = checked.get(id);
      if (unit != null) {
        add(unit.imports());
        ordered.add(new LoadedUnit.Checked(unit));
      } else {
        UnitInterface exports = library.library(id.name());
        add(exports.imports());
        ordered.add(new LoadedUnit.Prebuilt(id, exports));
      }
    }
  }
}
