package penta.lang.langlang.runtime.automaton;

import org.jspecify.annotations.Nullable;

/** A state on the path of a depth-first search, and the ways on from it that are left to try. */
final class Visit {
  final State state;

  /** The visit that led here. A path can be millions of states long: too long for recursion. */
  final @Nullable Visit previous;

  private final State @Nullable [] choices;
  private int nextChoice;
  private int untriedLetters;

  /** Whether some way on has been tried without being found dead. */
  boolean inDoubt;

  /** Starts a visit that goes on to {@code choices}, or by letters if there are none. */
  Visit(State state, State @Nullable [] choices, @Nullable Visit previous) {
    this.state = state;
    this.choices = choices;
    this.previous = previous;
    this.untriedLetters = state.letters;
  }

  /** Takes the next way on, or returns null if none is left. */
  @Nullable State next() {
    if (choices != null) {
      return nextChoice < choices.length ? choices[nextChoice++] : null;
    }
    if (untriedLetters == Letters.NONE) {
      return null;
    }
    int letter = Letters.first(untriedLetters);
    untriedLetters = Letters.withoutFirst(untriedLetters);
    return state.after(letter);
  }
}
