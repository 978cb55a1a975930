package penta.lang.lama.unit;

import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.UnitId;

/** One unit of a program. */
public sealed interface LoadedUnit {
  UnitId id();

  /** A unit that was read from its source. */
  record Checked(CheckedUnit unit) implements LoadedUnit {
    @Override
    public UnitId id() {
      return unit.id();
    }
  }

  /** A unit of the library, which was compiled when the product was built. */
  record Prebuilt(UnitId id, UnitInterface exports) implements LoadedUnit {}
}
