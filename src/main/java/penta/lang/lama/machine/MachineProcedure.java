package penta.lang.lama.machine;

import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.FunctionValue;
import penta.lang.lama.engine.Procedure;
import penta.lang.lama.engine.Signature;
import penta.lang.lama.machine.code.StackCheck;
import penta.lang.lama.machine.code.Subroutine;

/** A function as the machine runs it. It exists before its code does, which may call it. */
final class MachineProcedure extends Procedure {
  private final Processor processor;
  private final int variables;
  private final int frameSize;
  private Op[] code = {};

  MachineProcedure(Subroutine subroutine, Environment environment) {
    super(signatureOf(subroutine), environment);
    processor = new Processor(calls, environment.operators());
    variables = arity() + subroutine.begin().locals();
    frameSize = variables + StackCheck.depthOf(subroutine);
  }

  private static Signature signatureOf(Subroutine subroutine) {
    return new Signature(
        subroutine.name(),
        subroutine.begin().arguments(),
        subroutine.neededArguments(),
        subroutine.steps().getFirst().span());
  }

  void define(Op[] code) {
    this.code = code;
  }

  Op[] code() {
    return code;
  }

  /** Counts the arguments and the locals, above which the operand stack starts. */
  int variables() {
    return variables;
  }

  @Override
  public int frameSize() {
    return frameSize;
  }

  @Override
  protected MachineFrame newFrame(FunctionValue callee, Object[] slots, int chain) {
    return new MachineFrame(this, callee, slots, chain);
  }

  @Override
  protected Object run(Frame frame) {
    return processor.run((MachineFrame) frame);
  }
}
