package penta.lang.lama.check;

import java.util.List;
import java.util.Optional;

/** What the checker must know of other units. */
public interface Imports {
  /** The public names of one imported unit. */
  record Exports(UnitId unit, List<Binding> bindings) {}

  /** A unit that defines a name which is not in scope. */
  record Owner(UnitId unit, boolean isPublic) {}

  /** Returns the imports, implied ones included. A later one's names hide an earlier one's. */
  List<Exports> units();

  /** Tells whether a name may belong to an import that has been reported as missing or broken. */
  boolean mayHide(String name);

  /** Finds a unit that defines a name, so that an error can say how to get at it. */
  Optional<Owner> ownerOf(String name);
}
