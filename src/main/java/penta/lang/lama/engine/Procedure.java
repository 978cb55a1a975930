package penta.lang.lama.engine;

import java.util.Arrays;
import penta.lang.lama.runtime.Standard;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.TailCalls;

/** The code of a function, or of a unit's top level, in the form that one engine runs. */
public abstract class Procedure {
  protected final CallStack calls;

  private final Signature signature;
  private final int arity;
  private final String codeName;

  /**
   * Version 1.10 ignores surplus arguments, and lets a call leave out those that are not needed.
   */
  private final boolean isLenient;

  protected Procedure(Signature signature, Environment environment) {
    this.calls = environment.calls();
    this.signature = signature;
    this.arity = signature.arity();
    this.codeName = environment.newCodeName();
    this.isLenient = environment.standard() == Standard.V1_10;
  }

  /** Returns how many slots a frame needs. */
  public abstract int frameSize();

  protected abstract Frame newFrame(FunctionValue callee, Object[] slots, int chain);

  /** Runs the code in a frame that is on top of the stack, and leaves it there. */
  protected abstract Object run(Frame frame);

  public final int arity() {
    return arity;
  }

  final Signature signature() {
    return signature;
  }

  final String codeName() {
    return codeName;
  }

  final int requiredArguments() {
    return isLenient ? signature.needed() : arity;
  }

  final boolean allowsSurplus() {
    return isLenient;
  }

  /** Makes the slots of a frame from a stretch of arguments, or fails on their number. */
  public final Object[] slotsFor(Object[] arguments, int first, int count) {
    Object[] slots = new Object[frameSize()];
    if (count != arity) {
      if (count < requiredArguments() || !isLenient) {
        throw Failure.wrongArgumentCount(signature.name(), arity, count);
      }
      Arrays.fill(slots, 0, arity, Int.ZERO);
    }
    for (int i = Math.min(count, arity) - 1; i >= 0; i--) {
      slots[i] = arguments[first + i];
    }
    return slots;
  }

  /** Leaves a call to the start of its chain of tail calls, which has grown too long. */
  public final Object defer(FunctionValue callee, Object[] slots) {
    return TailCalls.defer(callee, Arrays.copyOf(slots, arity));
  }

  /** Runs a call that comes from Java code. */
  final Object enter(FunctionValue callee, Object[] slots, int chain) {
    if (chain > TailCalls.LONGEST_CHAIN) {
      return defer(callee, slots);
    }
    Frame frame = newFrame(callee, slots, chain);
    frame.isEntry = true;
    calls.push(frame);
    Object result = run(frame);
    calls.pop(frame);
    return result;
  }

  /** Tells whether an element of a stack trace is a call of {@link #enter}. */
  static boolean isEntry(StackTraceElement element) {
    return element.getMethodName().equals("enter")
        && element.getClassName().equals(Procedure.class.getName());
  }
}
