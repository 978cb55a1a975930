package penta.lang.lama.machine;

import static penta.lang.lama.engine.Operators.isTrue;
import static penta.lang.lama.engine.Operators.truth;

import java.util.Arrays;
import java.util.Collections;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.engine.CallStack;
import penta.lang.lama.engine.FunctionValue;
import penta.lang.lama.engine.Operators;
import penta.lang.lama.engine.Shape;
import penta.lang.lama.engine.Target;
import penta.lang.lama.engine.Variable;
import penta.lang.lama.machine.Op.Code;
import penta.lang.lama.machine.code.Instruction.Test;
import penta.lang.lama.runtime.Values;
import penta.runtime.Closure;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.StopSignal;
import penta.runtime.TailCalls;

/**
 * Fetches and executes instructions. A call pushes a frame and a return pops one, so neither takes
 * the JVM's stack. An instruction that can fail first notes its position in the frame.
 */
record Processor(CallStack calls, Operators operators) {
  /** Runs until the frame returns, and gives its result. */
  Object run(MachineFrame entry) {
    MachineFrame frame = entry;
    while (true) {
      Op op = runToCallOrEnd(frame);
      if (op.code() != Code.END) {
        frame = call(frame, op);
      } else if (frame != entry) {
        calls.pop(frame);
        frame = resume((MachineFrame) calls.top(), frame.slots[frame.top]);
      } else {
        return frame.slots[frame.top];
      }
    }
  }

  /**
   * Executes the instructions that stay within a frame, and returns the first that does not. The
   * code has been verified, so the stack neither runs dry nor overflows.
   *
   * <p>Java finds the element on the left of an assignment first. So on the right of {@code
   * stack[--top] =}, the two operands are at {@code top} and {@code top + 1}.
   */
  private Op runToCallOrEnd(MachineFrame frame) {
    Op[] code = frame.code;
    Object[] stack = frame.slots;
    int top = frame.top;
    int next = frame.next;
    while (true) {
      Op op = code[next++];
      int n = op.number();
      switch (op.code()) {
        case PUSH -> stack[++top] = op.operand();
        case DROP -> top--;
        case DUP -> stack[++top] = stack[top - 1];
        case SWAP -> Collections.swap(Arrays.asList(stack), top - 1, top);
        case LOAD_SLOT -> stack[++top] = stack[n];
        case STORE_SLOT -> stack[n] = stack[top];
        case POP_INTO_SLOT -> stack[n] = stack[top--];
        case LOAD -> stack[++top] = ((Variable) op.operand()).load(frame);
        case STORE -> ((Variable) op.operand()).store(frame, stack[top]);
        case CLEAR -> frame.clear(n, (Integer) op.operand());
        case BINOP -> stack[--top] = binop(stack[top], stack[top + 1], frame, op);
        case BINOP_WITH_SLOT -> stack[top] = binop(stack[top], stack[n], frame, op);
        case ELEM -> stack[--top] = element(stack[top], stack[top + 1], frame, op);
        case PUSH_PART -> stack[++top] = element(stack[top - 1], op.operand(), frame, op);
        case ELEMENT_ADDRESS ->
            stack[--top] = new Target.Element(stack[top], stack[top + 1], op.span());
        case STA -> top = store(stack, top, frame, op);
        case STRING -> stack[++top] = Values.newString((byte[]) op.operand());
        case SEXP -> stack[top += 1 - n] = ((Shape) op.operand()).make(stack, top);
        case ARRAY -> stack[top += 1 - n] = Arrays.copyOfRange(stack, top, top + n);
        case CLOSURE -> stack[++top] = ((Loader.Recipe) op.operand()).closureIn(frame);
        case COPY_CLOSURE -> stack[++top] = ((Closure) op.operand()).copy();
        case IS_SEXP -> stack[top] = truth(((Shape) op.operand()).fits(stack[top]));
        case IS_ARRAY -> stack[top] = truth(Values.isArrayOfSize(stack[top], n));
        case IS_STRING -> stack[--top] = truth(isSameString(stack[top], stack[top + 1]));
        case PATT -> stack[top] = truth(isOfKind(stack[top], (Test) op.operand()));
        case JUMP -> next = jump(next, frame, op);
        case JUMP_IF_ZERO -> next = isTrue(stack[top--]) ? next : jump(next, frame, op);
        case JUMP_UNLESS_ZERO -> next = isTrue(stack[top--]) ? jump(next, frame, op) : next;
        case JUMP_IF_SEXP ->
            next = ((Shape) op.operand()).fits(stack[top]) ? jump(next, frame, op) : next;
        case FAIL -> throw noMatch(stack[top], frame, op);
        case CALL, TAIL_CALL, CALL_CLOSURE, TAIL_CALL_CLOSURE, END -> {
          frame.top = top;
          frame.next = next;
          return op;
        }
      }
    }
  }

  private Object binop(Object left, Object right, MachineFrame frame, Op op) {
    frame.position = op.span();
    return operators.apply((BinaryOperator) op.operand(), left, right);
  }

  private static Object element(Object container, Object index, MachineFrame frame, Op op) {
    frame.position = op.span();
    return Values.element(container, Values.toInt(index));
  }

  /** Under the value lies a reference, or else a container and an index. Returns the new top. */
  private static int store(Object[] stack, int top, MachineFrame frame, Op op) {
    if (stack[top - 1] instanceof Target reference) {
      reference.store(frame, stack[top]);
      stack[top - 1] = stack[top];
      return top - 1;
    }
    new Target.Element(stack[top - 2], stack[top - 1], op.span()).store(frame, stack[top]);
    stack[top - 2] = stack[top];
    return top - 2;
  }

  private static boolean isSameString(Object value, Object pattern) {
    return pattern instanceof byte[] text && Values.isStringOf(value, text);
  }

  private static boolean isOfKind(Object value, Test kind) {
    return switch (kind) {
      case STRING -> Values.isString(value);
      case ARRAY -> Values.isArray(value);
      case SEXP -> Values.isSexp(value);
      case BOXED -> !(value instanceof Int);
      case UNBOXED -> value instanceof Int;
      case CLOSURE -> Values.isFunction(value);
    };
  }

  /** Every loop has a backward jump, so there a limit or an interrupt can end it. */
  private static int jump(int from, MachineFrame frame, Op op) {
    if (op.number() < from) {
      frame.position = op.span();
      StopSignal.poll();
    }
    return op.number();
  }

  private static Failure noMatch(Object value, MachineFrame frame, Op op) {
    frame.position = op.span();
    return Values.matchFailure(value);
  }

  /** Pops the arguments and any closure under them, and returns the frame to go on in. */
  private MachineFrame call(MachineFrame caller, Op op) {
    caller.position = op.span();
    caller.top -= op.number();
    int first = caller.top + 1;
    boolean isDirect = op.code() == Code.CALL || op.code() == Code.TAIL_CALL;
    Closure callee = Values.toFunction(isDirect ? op.operand() : caller.slots[caller.top--]);
    boolean isTail = op.code() == Code.TAIL_CALL || op.code() == Code.TAIL_CALL_CLOSURE;
    int chain = isTail ? caller.chain + 1 : 0;
    if (callee instanceof FunctionValue own && own.procedure() instanceof MachineProcedure code) {
      return enter(caller, own, code, code.slotsFor(caller.slots, first, op.number()), chain);
    }
    return resume(caller, Operators.call(callee, caller.slots, first, op.number(), chain));
  }

  private MachineFrame enter(
      MachineFrame caller, FunctionValue callee, MachineProcedure code, Object[] slots, int chain) {
    if (chain > 0 && code == caller.procedure) {
      StopSignal.poll();
      callee.takeOver(caller, slots);
      caller.start();
      return caller;
    }
    if (chain > TailCalls.LONGEST_CHAIN) {
      return resume(caller, code.defer(callee, slots));
    }
    MachineFrame frame = code.newFrame(callee, slots, chain);
    calls.push(frame);
    return frame;
  }

  /** Hands a caller its result, or the mark of a tail call that is left to the chain's start. */
  private static MachineFrame resume(MachineFrame caller, Object result) {
    caller.slots[++caller.top] = TailCalls.settle(result, caller.chain);
    return caller;
  }
}
