package penta.lang.lama.machine.code;

import static penta.lang.lama.machine.code.StackShape.Entry.REFERENCE;
import static penta.lang.lama.machine.code.StackShape.Entry.TARGET;
import static penta.lang.lama.machine.code.StackShape.Entry.VALUE;
import static penta.lang.support.Wording.count;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import penta.lang.lama.machine.code.Instruction.Plain;
import penta.lang.lama.machine.code.Instruction.Test;

/**
 * Follows every path through a function with the shape of the stack in place of its values. Each
 * instruction is looked at once: the earliest first, so that branches meet before they are left.
 */
public final class StackCheck {
  private final List<Step> steps;
  private final Map<String, Integer> labels = new HashMap<>();
  private final @Nullable StackShape[] shapes;
  private final Queue<Integer> waiting = new PriorityQueue<>();
  private final BitSet visited = new BitSet();
  private int current;
  private int deepest;

  private StackCheck(List<Step> steps) {
    this.steps = steps;
    this.shapes = new StackShape[steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).instruction() instanceof Instruction.Label label) {
        labels.put(label.name(), i);
      }
    }
  }

  /**
   * Returns how many slots a function's operands can take.
   *
   * @throws InvalidCode if some path misuses the stack, or does not end
   */
  public static int depthOf(Subroutine subroutine) {
    StackCheck check = new StackCheck(subroutine.steps());
    check.reach(0, StackShape.empty());
    while (!check.waiting.isEmpty()) {
      check.visit(check.waiting.remove());
    }
    return check.deepest;
  }

  private void visit(int index) {
    current = index;
    visited.set(index);
    Instruction instruction = steps.get(index).instruction();
    StackShape after = after(instruction, Objects.requireNonNull(shapes[index]));
    deepest = Math.max(deepest, after.depth());
    switch (instruction) {
      case Instruction.Jump(String label) -> reach(label, after);
      case Instruction.JumpIf(_, String label) -> {
        reach(label, after);
        reach(index + 1, after);
      }
      case Instruction.Fail _ -> {}
      case Plain plain when plain == Plain.END || plain == Plain.RET -> {
        if (after.depth() > 0) {
          throw invalid(
              "the function returns with "
                  + count(after.depth() + 1, "value")
                  + " on the stack, not 1");
        }
      }
      default -> reach(index + 1, after);
    }
  }

  private void reach(String label, StackShape shape) {
    reach(Objects.requireNonNull(labels.get(label), label), shape);
  }

  private void reach(int index, StackShape shape) {
    if (index == steps.size()) {
      throw invalid("the function runs on past this instruction, which is its last");
    }
    StackShape known = shapes[index];
    if (known == null) {
      shapes[index] = shape;
      waiting.add(index);
    } else {
      shapes[index] =
          known
              .join(shape)
              .filter(joined -> joined == known || !visited.get(index))
              .orElseThrow(() -> disagreement(shape, known));
    }
  }

  private InvalidCode disagreement(StackShape here, StackShape elsewhere) {
    String difference =
        here.depth() == elsewhere.depth()
            ? "its references in other places"
            : count(elsewhere.depth(), "value") + " on the stack, not " + here.depth();
    return invalid("this leads to an instruction that another path reaches with " + difference);
  }

  private StackShape after(Instruction instruction, StackShape stack) {
    return switch (instruction) {
      case Plain plain -> after(plain, stack);
      case Test _ -> compute(stack, 1);
      case Instruction.Binop _ -> compute(stack, 2);
      case Instruction.Const _, Instruction.MakeString _ -> compute(stack, 0);
      case Instruction.Load _, Instruction.MakeClosure _ -> compute(stack, 0);
      case Instruction.Store _, Instruction.IsSexp _, Instruction.IsArray _ -> compute(stack, 1);
      case Instruction.MakeSexp(_, int size) -> compute(stack, size);
      case Instruction.MakeArray(int size) -> compute(stack, size);
      case Instruction.Call(_, int arguments, _) -> compute(stack, arguments);
      case Instruction.CallClosure(int arguments, _) -> compute(stack, arguments + 1);
      case Instruction.LoadAddress _ -> stack.push(REFERENCE);
      case Instruction.ElementAddress _ -> take(stack, 2).push(REFERENCE);
      case Instruction.JumpIf _, Instruction.Fail _ -> take(stack, 1);
      case Instruction.Jump _, Instruction.Label _, Instruction.Line _ -> stack;
      case Instruction.Begin _, Instruction.Clear _ -> stack;
    };
  }

  private StackShape after(Plain instruction, StackShape stack) {
    return switch (instruction) {
      case END, RET -> take(stack, 1);
      case ELEM, SAME_STRING -> compute(stack, 2);
      case DROP -> move(stack);
      case DUP -> move(stack).push(topOf(stack)).push(topOf(stack));
      case SWAP -> move(move(stack)).push(topOf(stack)).push(topOf(stack.pop()));
      case STA -> take(stack, 1).withoutTarget().orElseThrow(this::noTarget).push(VALUE);
      case STI -> {
        if (!take(stack, 1).endsIn(REFERENCE)) {
          throw noTarget();
        }
        yield stack.pop().pop().push(VALUE);
      }
    };
  }

  private InvalidCode noTarget() {
    return invalid("the stack holds nothing to store into");
  }

  private StackShape compute(StackShape stack, int operands) {
    return take(stack, operands).push(VALUE);
  }

  private StackShape take(StackShape stack, int values) {
    if (values > stack.depth()) {
      throw invalid(
          "this takes " + count(values, "value") + ", but the stack holds " + stack.depth());
    }
    StackShape rest = stack;
    for (int i = 0; i < values; i++) {
      if (!rest.endsIn(VALUE)) {
        throw invalid("this takes a reference, which is only for storing into");
      }
      rest = rest.pop();
    }
    return rest;
  }

  /** Takes an entry that is only moved about, and so may be a reference. */
  private StackShape move(StackShape stack) {
    if (stack.endsIn(TARGET)) {
      throw invalid("the depth of the stack here depends on the path");
    }
    return stack.endsIn(REFERENCE) ? stack.pop() : take(stack, 1);
  }

  private static StackShape.Entry topOf(StackShape stack) {
    return stack.endsIn(REFERENCE) ? REFERENCE : VALUE;
  }

  private InvalidCode invalid(String reason) {
    return new InvalidCode(steps.get(current), reason);
  }
}
