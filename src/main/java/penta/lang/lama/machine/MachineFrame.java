package penta.lang.lama.machine;

import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.FunctionValue;
import penta.runtime.Int;

/** A call on the machine. Its slots hold the arguments, the locals, and then its own operands. */
final class MachineFrame extends Frame {
  final Op[] code;

  /** The address of the next instruction, while the frame waits to run. */
  int next;

  /** The slot of the topmost operand, likewise. */
  int top;

  private final int variables;

  MachineFrame(MachineProcedure procedure, FunctionValue callee, Object[] slots, int chain) {
    super(callee, slots, chain);
    code = procedure.code();
    variables = procedure.variables();
    start();
  }

  /** Does what {@code BEGIN} stands for. */
  void start() {
    next = 0;
    top = variables - 1;
    clear(procedure.arity(), variables);
  }

  void clear(int from, int to) {
    for (int i = from; i < to; i++) {
      slots[i] = Int.ZERO;
    }
  }
}
