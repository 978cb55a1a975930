package penta.lang.lama.interpreter;

import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.FunctionValue;
import penta.lang.lama.engine.Procedure;
import penta.lang.lama.engine.Signature;
import penta.runtime.StopSignal;
import penta.runtime.TailCalls;

/** A function as the interpreter runs it. It exists before its body does, which may call it. */
final class TreeProcedure extends Procedure {
  /** What a body gives after a tail call of itself, in order to be run again. */
  private static final Object AGAIN = new Object();

  private Meaning body =
      _ -> {
        throw new IllegalStateException("a function is called before it is defined");
      };
  private int frameSize;

  TreeProcedure(Signature signature, Environment environment) {
    super(signature, environment);
  }

  void define(Meaning body, int frameSize) {
    this.body = body;
    this.frameSize = frameSize;
  }

  Object call(FunctionValue callee, Object[] slots, int chain) {
    Frame frame = new Frame(callee, slots, chain);
    calls.push(frame);
    Object result = run(frame);
    calls.pop(frame);
    return result;
  }

  /** Makes a call that is the last thing that {@code caller} does. */
  Object tailCall(Frame caller, FunctionValue callee, Object[] slots) {
    if (caller.procedure == this) {
      StopSignal.poll();
      callee.takeOver(caller, slots);
      return AGAIN;
    }
    int chain = caller.chain + 1;
    Object result =
        chain > TailCalls.LONGEST_CHAIN ? defer(callee, slots) : call(callee, slots, chain);
    return TailCalls.settle(result, caller.chain);
  }

  @Override
  protected Object run(Frame frame) {
    Object result;
    do {
      result = body.evaluate(frame);
    } while (result == AGAIN);
    return result;
  }

  @Override
  public int frameSize() {
    return frameSize;
  }

  @Override
  protected Frame newFrame(FunctionValue callee, Object[] slots, int chain) {
    return new Frame(callee, slots, chain);
  }
}
