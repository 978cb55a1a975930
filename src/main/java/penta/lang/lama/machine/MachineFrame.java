package penta.lang.lama.machine;

import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.FunctionValue;
import penta.runtime.Int;

/**
 * A call on the machine. Its slots hold the arguments, the locals, and then its own operand stack.
 * The code has been verified, so that stack neither runs dry nor overflows.
 */
final class MachineFrame extends Frame {
  private final Op[] code;
  private final int variables;

  /** The address of the next instruction. */
  private int next;

  /** The first free slot. */
  private int top;

  MachineFrame(MachineProcedure procedure, FunctionValue callee, Object[] slots, int chain) {
    super(callee, slots, chain);
    code = procedure.code();
    variables = procedure.variables();
    start();
  }

  /** Does what {@code BEGIN} stands for. */
  void start() {
    next = 0;
    top = variables;
    clear(procedure.arity(), variables);
  }

  void clear(int from, int to) {
    for (int i = from; i < to; i++) {
      slots[i] = Int.ZERO;
    }
  }

  Op fetch() {
    return code[next++];
  }

  void jump(int address) {
    next = address;
  }

  void push(Object value) {
    slots[top++] = value;
  }

  Object pop() {
    return slots[--top];
  }

  Object peek() {
    return slots[top - 1];
  }

  /** Pops several values, and returns the slot in which the deepest of them still lies. */
  int popMany(int count) {
    top -= count;
    return top;
  }
}
