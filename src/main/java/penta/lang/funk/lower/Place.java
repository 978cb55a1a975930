package penta.lang.funk.lower;

import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Node;

/**
 * All that is kept for one variable.
 *
 * @param lent for an array or function that came as an argument: whether it is still the caller's
 * @param pending for a variable that blocks are assigned to: the results that it still waits for
 */
record Place(Cell value, Optional<Cell> lent, Optional<Cell> pending) {
  Node isLent() {
    return lent.isPresent() ? lent.get().load() : Ir.FALSE;
  }

  /** Stores a value that the variable owns. */
  Node storeOwned(Node owned) {
    Node store = value.store(owned);
    return lent.isPresent() ? Ir.sequence(store, lent.get().store(Ir.FALSE)) : store;
  }
}
