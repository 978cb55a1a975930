package penta.lang.langlang.runtime.automaton;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the state that equals a given one.
 *
 * <p>This is a hash table of numbers that index a list. A {@code HashMap} would scatter references
 * to new states all over a large old array, which the collector would have to search each time.
 */
final class StateTable {
  private static final int INITIAL_CAPACITY = 1 << 8;
  private static final long FREE = 0;

  private final List<State> states = new ArrayList<>();

  /** Each has a hash code in its high half, and in its low half a place in the list, from 1. */
  private long[] entries = new long[INITIAL_CAPACITY];

  /** Returns the one state that equals {@code state}, which is that state if it is new. */
  State intern(State state) {
    int hash = state.hashCode();
    int slot = home(hash);
    for (; entries[slot] != FREE; slot = following(slot)) {
      if (hashOf(entries[slot]) == hash) {
        State known = states.get((int) entries[slot] - 1);
        if (known.equals(state)) {
          return known;
        }
      }
    }
    states.add(state);
    entries[slot] = (long) hash << Integer.SIZE | states.size();
    if (2 * states.size() > entries.length) {
      grow();
    }
    return state;
  }

  /** Lets go of all states, and has them let go of their successors. */
  void clear() {
    states.forEach(State::forgetSuccessors);
    states.clear();
    entries = new long[INITIAL_CAPACITY];
  }

  private void grow() {
    long[] old = entries;
    entries = new long[2 * old.length];
    for (long entry : old) {
      if (entry != FREE) {
        int slot = home(hashOf(entry));
        while (entries[slot] != FREE) {
          slot = following(slot);
        }
        entries[slot] = entry;
      }
    }
  }

  /** Takes the high bits of the hash code, which its multiplications have mixed best. */
  private int home(int hash) {
    return (int) ((Integer.toUnsignedLong(hash) * entries.length) >>> Integer.SIZE);
  }

  private int following(int slot) {
    return (slot + 1) & (entries.length - 1);
  }

  private static int hashOf(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }
}
