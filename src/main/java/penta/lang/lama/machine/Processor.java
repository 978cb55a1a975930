package penta.lang.lama.machine;

import static penta.lang.lama.engine.Operators.isTrue;
import static penta.lang.lama.engine.Operators.truth;

import java.util.Arrays;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.engine.CallStack;
import penta.lang.lama.engine.FunctionValue;
import penta.lang.lama.engine.Operators;
import penta.lang.lama.engine.Shape;
import penta.lang.lama.engine.Target;
import penta.lang.lama.engine.Variable;
import penta.lang.lama.machine.code.Instruction.Test;
import penta.lang.lama.runtime.Values;
import penta.runtime.Closure;
import penta.runtime.Int;
import penta.runtime.StopSignal;
import penta.runtime.TailCalls;

/**
 * Fetches and executes instructions. A call pushes a frame and a return pops one, both within the
 * same loop. An instruction that can fail first notes its position in the frame.
 */
record Processor(CallStack calls, Operators operators) {
  /** Runs until the frame returns, and gives its result. */
  Object run(MachineFrame entry) {
    MachineFrame frame = entry;
    while (true) {
      Op op = frame.fetch();
      switch (op.code()) {
        case PUSH -> frame.push(op.operand());
        case DROP -> frame.pop();
        case DUP -> frame.push(frame.peek());
        case SWAP -> swap(frame);
        case LOAD_SLOT -> frame.push(frame.slots[op.number()]);
        case LOAD -> frame.push(((Variable) op.operand()).load(frame));
        case STORE_SLOT -> frame.slots[op.number()] = frame.peek();
        case STORE -> ((Variable) op.operand()).store(frame, frame.peek());
        case CLEAR -> frame.clear(op.number(), (Integer) op.operand());
        case BINOP -> binop(frame, op);
        case ELEM -> element(frame, op);
        case ELEMENT_ADDRESS -> frame.push(elementAddress(frame, frame.pop(), op));
        case STA -> store(frame, op);
        case STRING -> frame.push(Values.newString((byte[]) op.operand()));
        case SEXP ->
            frame.push(((Shape) op.operand()).make(frame.slots, frame.popMany(op.number())));
        case ARRAY -> array(frame, op.number());
        case CLOSURE -> frame.push(((Loader.Recipe) op.operand()).closureIn(frame));
        case COPY_CLOSURE -> frame.push(((Closure) op.operand()).copy());
        case IS_SEXP -> frame.push(truth(((Shape) op.operand()).fits(frame.pop())));
        case IS_ARRAY -> frame.push(truth(Values.isArrayOfSize(frame.pop(), op.number())));
        case PATT -> frame.push(truth(test((Test) op.operand(), frame)));
        case JUMP -> jumpIf(true, frame, op);
        case JUMP_IF_ZERO -> jumpIf(!isTrue(frame.pop()), frame, op);
        case JUMP_IF_NOT_ZERO -> jumpIf(isTrue(frame.pop()), frame, op);
        case FAIL -> fail(frame, op);
        case CALL -> frame = call(frame, op, false);
        case TAIL_CALL -> frame = call(frame, op, true);
        case CALL_CLOSURE -> frame = callClosure(frame, op, false);
        case TAIL_CALL_CLOSURE -> frame = callClosure(frame, op, true);
        case END -> {
          if (frame == entry) {
            return frame.pop();
          }
          frame = leave(frame);
        }
      }
    }
  }

  private static void swap(MachineFrame frame) {
    Object upper = frame.pop();
    Object lower = frame.pop();
    frame.push(upper);
    frame.push(lower);
  }

  private void binop(MachineFrame frame, Op op) {
    frame.position = op.span();
    Object right = frame.pop();
    frame.push(operators.apply((BinaryOperator) op.operand(), frame.pop(), right));
  }

  private static void element(MachineFrame frame, Op op) {
    frame.position = op.span();
    long index = Values.toInt(frame.pop());
    frame.push(Values.element(frame.pop(), index));
  }

  private static Target elementAddress(MachineFrame frame, Object index, Op op) {
    return new Target.Element(frame.pop(), index, op.span());
  }

  /** Under the value lies a reference, or else an index and a container. */
  private static void store(MachineFrame frame, Op op) {
    Object value = frame.pop();
    Object under = frame.pop();
    if (under instanceof Target reference) {
      reference.store(frame, value);
    } else {
      elementAddress(frame, under, op).store(frame, value);
    }
    frame.push(value);
  }

  private static void array(MachineFrame frame, int size) {
    int first = frame.popMany(size);
    frame.push(Arrays.copyOfRange(frame.slots, first, first + size));
  }

  private static boolean test(Test test, MachineFrame frame) {
    Object value = frame.pop();
    return switch (test) {
      case SAME_STRING -> {
        Object subject = frame.pop();
        yield value instanceof byte[] text && Values.isStringOf(subject, text);
      }
      case STRING -> Values.isString(value);
      case ARRAY -> Values.isArray(value);
      case SEXP -> Values.isSexp(value);
      case BOXED -> !(value instanceof Int);
      case UNBOXED -> value instanceof Int;
      case CLOSURE -> Values.isFunction(value);
    };
  }

  /** Every loop holds a jump, so this is where a limit or an interrupt can end one. */
  private static void jumpIf(boolean taken, MachineFrame frame, Op op) {
    if (taken) {
      frame.position = op.span();
      StopSignal.poll();
      frame.jump(op.number());
    }
  }

  private static void fail(MachineFrame frame, Op op) {
    frame.position = op.span();
    throw Values.matchFailure(frame.pop());
  }

  private MachineFrame call(MachineFrame frame, Op op, boolean tail) {
    return invoke(frame, (Closure) op.operand(), frame.popMany(op.number()), op, tail);
  }

  private MachineFrame callClosure(MachineFrame frame, Op op, boolean tail) {
    int first = frame.popMany(op.number());
    return invoke(frame, Values.toFunction(frame.pop()), first, op, tail);
  }

  /** Returns the frame to go on in. The arguments still lie in the slots from {@code first} on. */
  private MachineFrame invoke(MachineFrame caller, Closure callee, int first, Op op, boolean tail) {
    caller.position = op.span();
    int chain = tail ? caller.chain + 1 : 0;
    if (!(callee instanceof FunctionValue own
        && own.procedure() instanceof MachineProcedure procedure)) {
      return resume(caller, Operators.call(callee, caller.slots, first, op.number(), chain));
    }
    Object[] slots = procedure.slotsFor(caller.slots, first, op.number());
    if (tail && procedure == caller.procedure) {
      StopSignal.poll();
      own.takeOver(caller, slots);
      caller.start();
      return caller;
    }
    if (chain > TailCalls.LONGEST_CHAIN) {
      return resume(caller, procedure.defer(own, slots));
    }
    MachineFrame frame = procedure.newFrame(own, slots, chain);
    calls.push(frame);
    return frame;
  }

  private MachineFrame leave(MachineFrame frame) {
    calls.pop(frame);
    return resume((MachineFrame) calls.top(), frame.pop());
  }

  /**
   * Hands a caller its result, or the mark of a tail call that has been left to the chain's start.
   */
  private static MachineFrame resume(MachineFrame caller, Object result) {
    caller.push(TailCalls.settle(result, caller.chain));
    return caller;
  }
}
