package penta.lang.funk.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.Routine;

/**
 * Finds which outer names each routine needs a copy of, and whether calling it can change them.
 *
 * <p>By the language's rule a routine copies every name that it mentions. But a global that neither
 * it nor the code around it changes still has its initial value, which all can read from one place.
 * A global function that changes nothing thus needs no instance at all.
 */
final class Captures {
  private final boolean parallel;
  private final Set<Routine> stateful = new HashSet<>();
  private final Map<Routine, Set<Binding>> captured = new HashMap<>();

  Captures(boolean parallel) {
    this.parallel = parallel;
  }

  /** Analyses routines that no earlier ones mention, each before those inside it. */
  void add(List<Routine> routines) {
    findState(routines);
    for (Routine routine : routines) {
      captured.put(routine, findCaptures(routine));
    }
  }

  Set<Binding> of(Routine routine) {
    return captured.getOrDefault(routine, Set.of());
  }

  boolean hasState(Routine routine) {
    return stateful.contains(routine);
  }

  /** Returns the global function that a name means, if it has no state. */
  Optional<Routine> plainFunction(Binding binding) {
    return binding.globalFunction().filter(function -> !hasState(function));
  }

  /** Tells whether a variable may have to wait for a block. */
  boolean mayBePending(Binding binding) {
    return parallel && binding.receivesBlocks();
  }

  /** Tells whether running a routine can change its copy of a name, if only to fill in a result. */
  boolean changes(Routine routine, Binding binding) {
    return routine.assigns(binding)
        || mayBePending(binding)
        || (routine.calls(binding) && plainFunction(binding).isEmpty());
  }

  /** Starts with no state anywhere, and spreads it from each function to its callers. */
  private void findState(List<Routine> routines) {
    Map<Routine, List<Routine>> callers = new HashMap<>();
    Deque<Routine> found = new ArrayDeque<>();
    for (Routine routine : routines) {
      for (Binding binding : routine.mentioned()) {
        if (changes(routine, binding)) {
          found.add(routine);
        } else if (routine.calls(binding)) {
          Routine callee = binding.globalFunction().orElseThrow();
          callers.computeIfAbsent(callee, _ -> new ArrayList<>()).add(routine);
        }
      }
    }
    while (!found.isEmpty()) {
      Routine routine = found.remove();
      if (routine.kind() != Routine.Kind.ENTRY && stateful.add(routine)) {
        found.addAll(callers.getOrDefault(routine, List.of()));
      }
    }
  }

  private Set<Binding> findCaptures(Routine routine) {
    Set<Binding> around = routine.parent().map(this::of).orElse(Set.of());
    // Any later entry may change what an entry leaves as it is.
    boolean isEntry = routine.kind() == Routine.Kind.ENTRY;
    Set<Binding> captures = new LinkedHashSet<>();
    for (Binding binding : routine.mentioned()) {
      boolean differs =
          !binding.isGlobal() || changes(routine, binding) || around.contains(binding);
      if ((differs || isEntry) && plainFunction(binding).isEmpty()) {
        captures.add(binding);
      }
    }
    return captures;
  }
}
