package penta.lang.langlang.runtime.automaton;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.lang.langlang.runtime.automaton.State.Fate;
import penta.runtime.StopSignal;

/**
 * Looks depth first for a way from a state to one that is known to be live. What it learns of the
 * states that it passes is kept in them.
 */
final class Search {
  private final boolean splitting;
  private final int mark;

  /** States that were left without success, but that lead back to the path. */
  private final List<State> doubtful = new ArrayList<>();

  private @Nullable Visit path;

  /**
   * Prepares a search.
   *
   * @param splitting whether to take the choices of a state one at a time, as a nondeterministic
   *     automaton does
   */
  Search(State start, boolean splitting) {
    this.splitting = splitting;
    this.mark = start.origin.automaton.nextMark();
    enter(start);
  }

  /** Searches for at most so many steps, and tells whether that settled the fate of the start. */
  boolean run(long steps) {
    for (long step = 0; step < steps && path != null; step++) {
      advance(path);
    }
    if (path != null) {
      return false;
    }
    for (State state : doubtful) {
      state.fate = Fate.DEAD;
    }
    return true;
  }

  private void advance(Visit visit) {
    StopSignal.poll();
    State next = visit.next();
    if (next == null) {
      leave(visit);
    } else if (next.fate == Fate.LIVE) {
      succeed();
    } else if (next.fate == Fate.UNKNOWN) {
      if (next.searchMark == mark) {
        visit.inDoubt = true;
      } else {
        enter(next);
      }
    }
  }

  private void enter(State state) {
    state.searchMark = mark;
    path = new Visit(state, splitting ? state.split() : null, path);
  }

  private void leave(Visit visit) {
    path = visit.previous;
    if (!visit.inDoubt) {
      visit.state.fate = Fate.DEAD;
      return;
    }
    doubtful.add(visit.state);
    if (path != null) {
      path.inDoubt = true;
    }
  }

  /** The whole path is live. The doubtful states may be too, so they stay unknown. */
  private void succeed() {
    for (; path != null; path = path.previous) {
      path.state.fate = Fate.LIVE;
    }
    doubtful.clear();
  }
}
