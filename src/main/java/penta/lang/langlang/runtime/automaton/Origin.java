package penta.lang.langlang.runtime.automaton;

import penta.runtime.Failure;
import penta.runtime.StopSignal;

/**
 * The operator or literal that some states come from. They are made long after it has run, so they
 * must remember it for an error to point there.
 */
final class Origin {
  /** About what a state takes, with its entry in the table and the header of its successors. */
  private static final int STATE_BYTES = 144;

  private static final int REFERENCE_BYTES = 4;

  final Automaton automaton;
  private final int entry;
  private final int start;
  private final int end;

  /** The memory that its states have taken so far. */
  long bytes;

  Origin(Automaton automaton, int start, int end) {
    this.automaton = automaton;
    this.entry = automaton.entry;
    this.start = start;
    this.end = end;
  }

  /** Returns the one state that equals {@code state}, and pays for it if it is new. */
  State intern(State state) {
    State interned = automaton.states.intern(state);
    if (interned == state) {
      chargeState();
    }
    return interned;
  }

  void chargeState() {
    StopSignal.poll();
    automaton.charge(this, STATE_BYTES);
  }

  void chargeReferences(int count) {
    automaton.charge(this, (long) count * REFERENCE_BYTES);
  }

  Failure outgrown(String label) {
    // The offsets of an earlier entry mean nothing in the source that is running.
    boolean isAtHand = entry == automaton.entry;
    return new Failure(
        "Language is too large for memory",
        "only what a `print` needs is built, so try smaller powers or a smaller limit",
        isAtHand ? new Failure.Culprit(program -> program.span(start, end), label) : null);
  }
}
