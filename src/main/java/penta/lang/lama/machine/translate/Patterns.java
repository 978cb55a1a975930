package penta.lang.lama.machine.translate;

import static penta.lang.lama.machine.code.Instruction.Plain.DROP;
import static penta.lang.lama.machine.code.Instruction.Plain.DUP;
import static penta.lang.lama.machine.code.Instruction.Plain.ELEM;
import static penta.lang.lama.runtime.Sexp.CONS;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.Pattern;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Const;
import penta.lang.lama.machine.code.Instruction.IsSexp;
import penta.lang.lama.machine.code.Instruction.JumpIf;
import penta.lang.lama.machine.code.Instruction.Test;

/** Translates patterns: first the whole test, and then the bindings. */
record Patterns(Emitter code) {
  static boolean cannotFail(Pattern pattern) {
    return pattern instanceof Pattern.Bind bind
        ? cannotFail(bind.pattern())
        : pattern instanceof Pattern.Wildcard;
  }

  /** Consumes the value on top of the stack, and jumps if it does not match. */
  void test(Pattern pattern, String mismatch) {
    Instruction leave = new JumpIf(true, mismatch);
    switch (pattern) {
      case Pattern.Wildcard _ -> code.emit(DROP);
      case Pattern.Bind(_, Pattern inner) -> test(inner, mismatch);
      case Pattern.Int(long value) ->
          code.emit(new Const(value), new Instruction.Binop(BinaryOperator.EQUAL), leave);
      case Pattern.Text(String bytes) ->
          code.emit(new Instruction.MakeString(bytes), Instruction.Plain.SAME_STRING, leave);
      case Pattern.Kind kind -> code.emit(testOf(kind), leave);
      case Pattern.Array(var elements) ->
          testParts(new Instruction.IsArray(elements.size()), elements, mismatch);
      case Pattern.Sexp(String tag, var fields) ->
          testParts(new IsSexp(tag, fields.size()), fields, mismatch);
      case Pattern.Cons cell -> testParts(new IsSexp(CONS, 2), cell.parts(), mismatch);
    }
  }

  /** The whole stays on the stack while its parts are tested, so a mismatch must first drop it. */
  private void testParts(Instruction shape, List<Pattern> parts, String mismatch) {
    String fits = code.newLabel();
    String out = code.newLabel();
    code.emit(DUP, shape, new JumpIf(false, fits));
    code.label(out);
    code.emit(DROP, new Instruction.Jump(mismatch));
    code.label(fits);
    for (int i = 0; i < parts.size(); i++) {
      code.emit(DUP, new Const(i), ELEM);
      test(parts.get(i), out);
    }
    code.emit(DROP);
  }

  private static Test testOf(Pattern.Kind kind) {
    return switch (kind) {
      case BOX -> Test.BOXED;
      case VAL -> Test.UNBOXED;
      case STR -> Test.STRING;
      case ARRAY -> Test.ARRAY;
      case SEXP -> Test.SEXP;
      case FUN -> Test.CLOSURE;
    };
  }

  /** Stores the parts of the value on top of the stack in the pattern's variables. */
  void bind(Pattern pattern) {
    bind(pattern, new ArrayList<>());
  }

  private void bind(Pattern pattern, List<Integer> path) {
    if (pattern instanceof Pattern.Bind(var variable, Pattern inner)) {
      code.emit(DUP);
      path.forEach(index -> code.emit(new Const(index), ELEM));
      code.emit(new Instruction.Store(code.placeOf(variable)), DROP);
      bind(inner, path);
    }
    List<Pattern> parts = pattern.parts();
    for (int i = 0; i < parts.size(); i++) {
      path.add(i);
      bind(parts.get(i), path);
      path.removeLast();
    }
  }
}
