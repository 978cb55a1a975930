package penta.lang.langlang.runtime.automaton;

/**
 * Decides whether languages have any word.
 *
 * <p>There are two ways to search, and each can take exponential time where the other is quick. To
 * intersect "an a, thirty letters from the end" with something, the deterministic automaton needs a
 * billion states and the nondeterministic one thirty. For many intersections at once it is the
 * other way round. So the two take turns, with ever more steps, until one has the answer.
 */
final class Emptiness {
  private static final long FIRST_STEPS = 1 << 10;

  /** The way that gave the last answer, which is likely to give the next. */
  private boolean splitting;

  /** Settles the fate of a state. */
  void decide(State state) {
    for (long steps = FIRST_STEPS; !new Search(state, splitting).run(steps); steps *= 2) {
      splitting = !splitting;
    }
  }
}
