package penta.lang.lama.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import penta.runtime.StopSignal;

/** The calls in progress. A failure leaves it as it stands, for {@link Autopsy} to read. */
public final class CallStack {
  /** What a call is taken to cost beside its slots. */
  private static final int WORDS_OF_A_CALL = 32;

  /** Lets a function with 32 slots nest two million deep, as the language promises small ones. */
  private static final int MOST_WORDS = 128 << 20;

  private @Nullable Frame top;

  public void push(Frame frame) {
    Frame caller = top;
    frame.caller = caller;
    frame.height = (caller == null ? 0 : caller.height) + WORDS_OF_A_CALL + frame.slots.length;
    if (frame.height > MOST_WORDS) {
      throw new StackOverflowError();
    }
    StopSignal.poll();
    top = frame;
  }

  public void pop(Frame frame) {
    top = frame.caller;
  }

  /** Returns the innermost frame, of which there must be one. */
  public Frame top() {
    return Objects.requireNonNull(top);
  }

  @Nullable Frame innermost() {
    return top;
  }
}
