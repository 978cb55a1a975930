package penta.lang.funk.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import penta.source.Span;

/** What the checker knows of the routine that it is in. */
final class Context {
  private final Routine routine;
  private final Optional<Span> signature;
  private final Deque<Boolean> loopsLeftByBreak = new ArrayDeque<>();
  private Optional<Span> firstReturn = Optional.empty();
  private boolean forgiven;

  /** Begins a routine. Blocks, and functions with a broken header, have no {@code signature}. */
  Context(Routine routine, Optional<Span> signature) {
    this.routine = routine;
    this.signature = signature;
  }

  Routine routine() {
    return routine;
  }

  /** Returns the place that decides the type of the result. */
  Optional<Span> resultOrigin() {
    return signature.or(() -> firstReturn);
  }

  /** Tells whether this is a block that has not yet had a {@code return}. */
  boolean awaitsResult() {
    return routine.kind() == Routine.Kind.BLOCK && firstReturn.isEmpty();
  }

  void inferResult(FunkType type, Span span) {
    routine.inferResult(type);
    firstReturn = Optional.of(span);
  }

  /** Notes an error that may be the reason why a block seems to have no result. */
  void forgiveMissingResult() {
    forgiven = true;
  }

  boolean lacksResult() {
    return awaitsResult() && !forgiven;
  }

  void enterLoop() {
    loopsLeftByBreak.push(false);
  }

  /** Notes a {@code break}, and tells whether it has a loop to leave. */
  boolean noteBreak() {
    if (loopsLeftByBreak.isEmpty()) {
      return false;
    }
    loopsLeftByBreak.pop();
    loopsLeftByBreak.push(true);
    return true;
  }

  /** Ends a loop, and tells whether it had a {@code break}. */
  boolean exitLoop() {
    return loopsLeftByBreak.pop();
  }
}
