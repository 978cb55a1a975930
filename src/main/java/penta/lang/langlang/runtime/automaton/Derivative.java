package penta.lang.langlang.runtime.automaton;

import java.util.ArrayList;
import java.util.List;

/** Collects the state that one letter leads to from a union of states. */
final class Derivative {
  private final Origin origin;
  private final int letter;
  private final int mark;
  private final List<State> successors = new ArrayList<>();

  Derivative(Origin origin, int letter) {
    this.origin = origin;
    this.letter = letter;
    this.mark = origin.automaton.nextMark();
  }

  /** Tells whether a state can take the letter and has not been entered before. */
  boolean enter(State state) {
    if ((state.letters & Letters.only(letter)) == 0 || state.derivativeMark == mark) {
      return false;
    }
    state.derivativeMark = mark;
    return true;
  }

  /**
   * Adds a state to the union. If it is a concatenation whose head may be empty, the letter can
   * also belong to the tail, and so on down the line.
   */
  void add(State state) {
    State rest = state;
    while (enter(rest)) {
      if (rest instanceof Concatenation sequence && sequence.head.accepts) {
        successors.add(sequence.afterLetterOfHead(letter));
        rest = sequence.tail;
      } else {
        successors.add(rest.after(letter));
        return;
      }
    }
  }

  State state() {
    return Subset.of(origin, successors);
  }
}
