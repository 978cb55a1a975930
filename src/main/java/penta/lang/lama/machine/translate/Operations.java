package penta.lang.lama.machine.translate;

import static penta.lang.lama.runtime.Sexp.CONS;

import java.util.List;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Routine;
import penta.lang.lama.check.Term;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Binop;
import penta.lang.lama.machine.code.Instruction.Call;
import penta.lang.lama.machine.code.Instruction.Const;
import penta.lang.lama.machine.code.Instruction.MakeClosure;
import penta.lang.lama.machine.code.Instruction.MakeSexp;
import penta.lang.lama.machine.code.Instruction.Plain;
import penta.source.Span;

/** Translates the terms that push their operands, left to right, and then do one thing. */
record Operations(Translator unit, Emitter code, Terms terms) {
  void translate(Term term, boolean tail) {
    code.emit(afterOperands(term, tail), term.span());
  }

  /** Translates the operands of a term, and returns the instruction that completes it. */
  private Instruction afterOperands(Term term, boolean tail) {
    return switch (term) {
      case Term.Int(long value, _) -> new Const(value);
      case Term.Text(String bytes, _) -> new Instruction.MakeString(bytes);
      case Term.Name(Binding binding, Span span) -> name(binding, span);
      case Term.OperatorFunction(var operator, _) -> builtinClosure(operator.spelling());
      case Term.Lambda(Routine routine, _) -> lambda(routine);
      case Term.Array(var elements, _) ->
          after(elements, new Instruction.MakeArray(elements.size()));
      case Term.ListOf list -> list(list);
      case Term.Sexp(String tag, var fields, _) -> after(fields, new MakeSexp(tag, fields.size()));
      case Term.Binary binary -> binary(binary);
      case Term.Index(Term container, Term index, _) ->
          after(List.of(container, index), Plain.ELEM);
      case Term.Call call -> call(call, tail);
      case Term.Store store -> store(store);
      case Term.StoreElement(Term container, Term index, Term value, _) ->
          after(List.of(container, index, value), Plain.STA);
      case Term.StoreIndirect(Term target, Term value, _) ->
          after(List.of(target, value), Plain.STA);
      case Term.Address(var variable, _) -> new Instruction.LoadAddress(code.placeOf(variable));
      case Term.ElementAddress(Term container, Term index, _) ->
          after(List.of(container, index), new Instruction.ElementAddress());
      case Term.Skip _,
          Term.Sequence _,
          Term.Scope _,
          Term.If _,
          Term.Case _,
          Term.While _,
          Term.DoWhile _ ->
          throw new IllegalArgumentException("not an operation: " + term.span());
    };
  }

  private Instruction after(List<Term> operands, Instruction instruction) {
    for (Term operand : operands) {
      terms.value(operand);
    }
    return instruction;
  }

  private Instruction name(Binding binding, Span span) {
    code.noteLine(span);
    return switch (binding) {
      case Binding.Variable variable -> new Instruction.Load(code.placeOf(variable));
      case Binding.Function function ->
          new MakeClosure(unit.callee(function), code.placesOf(function.captures()));
      case Binding.Native builtin -> builtinClosure(builtin.name());
    };
  }

  private Instruction lambda(Routine routine) {
    String label = unit.labels().ofLambda(code.scopeNumber());
    code.meet(label, routine);
    return new MakeClosure(new Callee.Own(label), code.placesOf(routine.captures()));
  }

  private Instruction list(Term.ListOf list) {
    code.emit(after(list.elements(), new Const(0)));
    for (int i = 1; i < list.elements().size(); i++) {
      code.emit(new MakeSexp(CONS, 2), list.span());
    }
    return new MakeSexp(CONS, 2);
  }

  private Instruction binary(Term.Binary binary) {
    terms.value(binary.left());
    terms.value(binary.right());
    if (binary.operator() == BinaryOperator.STRUCTURALLY_EQUAL) {
      code.emit(new Call(builtin("compare"), 2, false), binary.span());
      code.emit(new Const(0));
      return new Binop(BinaryOperator.EQUAL);
    }
    return binary.operator() == BinaryOperator.CONS
        ? new MakeSexp(CONS, 2)
        : new Binop(binary.operator());
  }

  private Instruction call(Term.Call call, boolean tail) {
    return switch (call.callee()) {
      case Term.Name(Binding.Function function, _) when function.captures().isEmpty() ->
          directCall(unit.callee(function), call, tail);
      case Term.Name(Binding.Native function, _) ->
          directCall(builtin(function.name()), call, tail);
      default -> {
        terms.value(call.callee());
        yield after(call.arguments(), new Instruction.CallClosure(call.arguments().size(), tail));
      }
    };
  }

  private Instruction directCall(Callee callee, Term.Call call, boolean tail) {
    code.noteLine(call.callee().span());
    return after(call.arguments(), new Call(callee, call.arguments().size(), tail));
  }

  private Instruction store(Term.Store store) {
    terms.value(store.value());
    code.noteLine(store.span());
    return new Instruction.Store(code.placeOf(store.variable()));
  }

  private static Instruction builtinClosure(String name) {
    return new MakeClosure(builtin(name), List.of());
  }

  private static Callee builtin(String name) {
    return new Callee.External(UnitId.STD, name);
  }
}
