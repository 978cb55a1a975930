package penta.lang.lama.unit;

import java.util.Optional;
import penta.lang.lama.check.Imports;
import penta.lang.lama.syntax.Name;

/** Finds the units that one source file imports. */
public interface Resolver {
  /** Returns the unit that an {@code import} names, or reports why there is none. */
  Optional<UnitInterface> find(Name unit);

  /** Returns a unit of the library, for an import that {@code lazy} or {@code syntax} implies. */
  UnitInterface library(String unit);

  /** Tells whether a syntax error in a unit found so far may have cost it this public name. */
  boolean mayHide(String name);

  /** Finds a unit that defines a name, so that an error can say how to get at it. */
  Optional<Imports.Owner> ownerOf(String name);
}
