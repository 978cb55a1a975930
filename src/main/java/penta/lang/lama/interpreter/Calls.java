package penta.lang.lama.interpreter;

import java.util.Optional;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Routine;
import penta.lang.lama.check.Term;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.FunctionValue;
import penta.lang.lama.engine.Operators;
import penta.lang.lama.engine.Variable;
import penta.lang.lama.runtime.Values;
import penta.runtime.Closure;
import penta.runtime.TailCalls;
import penta.source.Span;

/** The meanings of functions as values, and of calls. */
record Calls(Meanings meanings, Functions functions, Variables variables) {
  Meaning closure(Routine lambda) {
    return capturing(functions.declare(lambda), variables.findAll(lambda.captures()));
  }

  /** Every mention of a function's name makes a new closure. */
  Meaning closure(Binding.Function function) {
    Optional<TreeProcedure> own = functions.own(function);
    return own.isPresent()
        ? capturing(own.get(), variables.findAll(function.captures()))
        : copyOf(imported(function.unit(), function.name()));
  }

  Meaning builtinClosure(String name) {
    return copyOf(imported(UnitId.STD, name));
  }

  private static Meaning capturing(TreeProcedure procedure, Variable[] captures) {
    return frame -> FunctionValue.capturing(procedure, captures, frame);
  }

  private static Meaning copyOf(Closure closure) {
    return _ -> closure.copy();
  }

  private Closure imported(UnitId unit, String name) {
    return functions.environment().function(unit, name);
  }

  /** A closure that captures nothing, and is only called, need not be a new one. */
  private Meaning callee(Term callee) {
    return switch (callee) {
      case Term.Name(Binding.Native builtin, _) ->
          Meanings.constant(imported(UnitId.STD, builtin.name()));
      case Term.Name(Binding.Function function, _) when function.captures().isEmpty() ->
          Meanings.constant(
              functions
                  .own(function)
                  .<Closure>map(FunctionValue::of)
                  .orElseGet(() -> imported(function.unit(), function.name())));
      default -> meanings.of(callee);
    };
  }

  Meaning call(Term.Call call, boolean last) {
    Meaning callee = callee(call.callee());
    Meaning[] arguments = meanings.ofAll(call.arguments());
    Span span = call.span();
    return frame -> {
      Object function = Meaning.operand(callee, frame);
      if (function instanceof FunctionValue own
          && own.procedure() instanceof TreeProcedure procedure
          && procedure.arity() == arguments.length) {
        // The usual case: the arguments go straight into the slots of the new frame.
        Object[] slots = Meaning.evaluateAll(arguments, frame, procedure.frameSize());
        frame.position = span;
        return last ? procedure.tailCall(frame, own, slots) : procedure.call(own, slots, 0);
      }
      Object[] values = Meaning.evaluateAll(arguments, frame, arguments.length);
      frame.position = span;
      return callAny(Values.toFunction(function), values, frame, last);
    };
  }

  private static Object callAny(Closure callee, Object[] arguments, Frame frame, boolean last) {
    int chain = last ? frame.chain + 1 : 0;
    return TailCalls.settle(
        Operators.call(callee, arguments, 0, arguments.length, chain), frame.chain);
  }
}
