package penta.lang.langlang.runtime.automaton;

import java.util.HashSet;
import java.util.Set;

/** Decides whether a language is infinite, which is when its live states have a cycle. */
public final class Finiteness {
  private Finiteness() {}

  public static boolean isInfinite(State language) {
    if (!mayBeInfinite(language)) {
      return false;
    }
    Set<State> seen = new HashSet<>(Set.of(language));
    Set<State> finished = new HashSet<>();
    Visit path = new Visit(language, null, null);
    while (path != null && !path.state.plain) {
      State next = path.next();
      if (next == null) {
        finished.add(path.state);
        path = path.previous;
      } else if (mayBeInfinite(next) && !finished.contains(next)) {
        if (!seen.add(next)) {
          return true;
        }
        path = new Visit(next, null, path);
      }
    }
    // A plain state that has no bound on its words is infinite, with no need to find its cycle.
    return path != null;
  }

  private static boolean mayBeInfinite(State state) {
    return !state.isBounded() && state.isLive();
  }
}
