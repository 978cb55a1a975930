package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.source.Span;

/**
 * Works out which outer variables each function copies into its closure.
 *
 * <p>A function needs those that it names, and those of every closure that it makes, less its own.
 * The first kind is noted while the unit is checked. Then each captured variable travels once along
 * each mention of its function, so the work is proportional to the code that builds the closures.
 */
final class Captures {
  /** What is known of one function's body. */
  private static final class Frame {
    private final int depth;
    private final List<Binding.Local> captured = new ArrayList<>();
    private final Set<Binding.Local> isCaptured = new HashSet<>();

    /** The functions whose closures this one makes. */
    private final List<Frame> mentioned = new ArrayList<>();

    /** The functions that must hear of any further capture. */
    private final List<Frame> listeners = new ArrayList<>();

    private boolean assignsCaptures;
    private boolean visited;

    private Frame(int depth) {
      this.depth = depth;
    }

    private void need(Binding.Local variable) {
      if (variable.depth() < depth && isCaptured.add(variable)) {
        captured.add(variable);
        for (Frame listener : listeners) {
          listener.need(variable);
        }
      }
    }

    private void inheritNeeds() {
      if (visited) {
        return;
      }
      visited = true;
      for (Frame other : mentioned) {
        other.inheritNeeds();
        for (int i = 0; i < other.captured.size(); i++) {
          need(other.captured.get(i));
        }
        // With recursion, the other function's captures may not be complete yet.
        other.listeners.add(this);
      }
    }
  }

  private record Finished(Routine routine, Frame frame) {}

  private final List<Frame> open = new ArrayList<>(List.of(new Frame(0)));
  private final List<Finished> finished = new ArrayList<>();
  private final Map<Binding.Function, Frame> localFunctions = new HashMap<>();

  /** Returns how many functions surround the code that is being checked. */
  int depth() {
    return open.getLast().depth;
  }

  /** Notes a function of an inner scope, which can be mentioned before its body is checked. */
  void declareLocal(Binding.Function function) {
    localFunctions.put(function, new Frame(depth() + 1));
  }

  void enterFunction(Binding.Function function) {
    Frame declared = localFunctions.get(function);
    open.add(declared == null ? new Frame(depth() + 1) : declared);
  }

  void enterLambda() {
    Frame lambda = new Frame(depth() + 1);
    open.getLast().mentioned.add(lambda);
    open.add(lambda);
  }

  /** Leaves the function entered last. Its captures are filled in by {@link #complete}. */
  Routine exit(String name, List<Binding.Local> parameters, Term body, Span span) {
    Frame frame = open.removeLast();
    Routine routine = new Routine(name, parameters, body, span, frame.assignsCaptures);
    finished.add(new Finished(routine, frame));
    return routine;
  }

  void mention(Binding binding) {
    if (binding instanceof Binding.Local variable) {
      variable.noteMention();
      open.getLast().need(variable);
    } else if (binding instanceof Binding.Function function && !function.isTopLevel()) {
      open.getLast().mentioned.add(localFunctions.get(function));
    }
  }

  void assign(Binding.Variable variable) {
    mention(variable);
    if (variable instanceof Binding.Local local && local.depth() < depth()) {
      open.getLast().assignsCaptures = true;
    }
  }

  void complete() {
    for (Finished function : finished) {
      function.frame.inheritNeeds();
    }
    for (Finished function : finished) {
      function.routine.setCaptures(List.copyOf(function.frame.captured));
    }
    localFunctions.forEach((binding, frame) -> binding.setCaptures(List.copyOf(frame.captured)));
  }
}
