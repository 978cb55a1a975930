package penta.lang.lama.interpreter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.lang.lama.interpreter.Meaning.operand;

import java.util.List;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Term;
import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.Operators;
import penta.lang.lama.engine.Shape;
import penta.lang.lama.engine.Target;
import penta.lang.lama.engine.Variable;
import penta.lang.lama.runtime.Sexps;
import penta.lang.lama.runtime.Values;
import penta.runtime.Int;
import penta.source.Span;

/**
 * Says what each term of one function means.
 *
 * <p>The work has two stages. What depends only on the text, such as where a variable lives, is
 * done once, in the methods here. What depends on values is the lambda that each of them returns.
 * Before an operation that can fail, a lambda notes its position in the frame.
 */
final class Meanings {
  private final Environment environment;
  private final Variables variables;
  private final Operators operators;
  private final Calls calls;
  private final Control control;

  Meanings(Functions functions, Variables variables) {
    this.environment = functions.environment();
    this.variables = variables;
    this.operators = environment.operators();
    this.calls = new Calls(this, functions, variables);
    this.control = new Control(this, functions, variables);
  }

  Meaning of(Term term) {
    return of(term, false);
  }

  /** Returns the meaning of a term, which is {@code last} if its value is the function's result. */
  Meaning of(Term term, boolean last) {
    return switch (term) {
      case Term.Int(long value, _) -> constant(Int.of(value));
      case Term.Skip _ -> constant(Int.ZERO);
      case Term.Text(String bytes, _) -> string(bytes.getBytes(ISO_8859_1));
      case Term.Name(Binding.Variable variable, _) -> load(variables.find(variable));
      case Term.Name(Binding.Function function, _) -> calls.closure(function);
      case Term.Name(Binding.Native function, _) -> calls.builtinClosure(function.name());
      case Term.OperatorFunction(var operator, _) -> calls.builtinClosure(operator.spelling());
      case Term.Lambda(var routine, _) -> calls.closure(routine);
      case Term.Call call -> calls.call(call, last);
      case Term.Array(var elements, _) -> array(ofAll(elements));
      case Term.ListOf(var elements, _) -> list(ofAll(elements));
      case Term.Sexp(String tag, var fields, _) ->
          sexp(environment.shape(tag, fields.size()), ofAll(fields));
      case Term.Binary(var operator, Term left, Term right, Span span) ->
          binary(operator, of(left), of(right), span);
      case Term.Index(Term container, Term index, Span span) ->
          element(of(container), of(index), span);
      case Term.Store(var variable, Term value, _) -> store(variables.find(variable), of(value));
      case Term.StoreElement(Term container, Term index, Term value, Span span) ->
          storeElement(of(container), of(index), of(value), span);
      case Term.StoreIndirect(Term target, Term value, _) -> storeIndirect(of(target), of(value));
      case Term.Address(var variable, _) -> constant(variables.find(variable));
      case Term.ElementAddress(Term container, Term index, Span span) ->
          elementAddress(of(container), of(index), span);
      case Term.Sequence(var terms, _) -> control.sequence(terms, last);
      case Term.Scope(var definitions, Term body, _) ->
          control.scope(definitions, () -> of(body, last));
      case Term.If conditional -> control.conditional(conditional, last);
      case Term.Case match -> control.match(match, last);
      case Term.While loop -> control.whileLoop(loop);
      case Term.DoWhile loop -> control.doLoop(loop);
    };
  }

  Meaning[] ofAll(List<Term> terms) {
    Meaning[] meanings = new Meaning[terms.size()];
    for (int i = 0; i < meanings.length; i++) {
      meanings[i] = of(terms.get(i));
    }
    return meanings;
  }

  static Meaning constant(Object value) {
    return new Meaning.Constant(value);
  }

  private static Meaning string(byte[] literal) {
    return _ -> Values.newString(literal);
  }

  private static Meaning load(Variable variable) {
    return switch (variable) {
      case Variable.Slot(int index) -> new Meaning.Local(index);
      case Variable.Captured captured -> captured::load;
      case Variable.Global global -> global::load;
      case Variable.OfLibrary ofLibrary -> ofLibrary::load;
    };
  }

  private static Meaning array(Meaning[] elements) {
    return frame -> Meaning.evaluateAll(elements, frame, elements.length);
  }

  private static Meaning list(Meaning[] elements) {
    return frame -> Sexps.list(Meaning.evaluateAll(elements, frame, elements.length));
  }

  private static Meaning sexp(Shape shape, Meaning[] fields) {
    return frame -> shape.make(Meaning.evaluateAll(fields, frame, fields.length), 0);
  }

  private Meaning binary(BinaryOperator operator, Meaning left, Meaning right, Span span) {
    return frame -> {
      Object x = operand(left, frame);
      Object y = operand(right, frame);
      frame.position = span;
      return operators.apply(operator, x, y);
    };
  }

  private static Meaning element(Meaning container, Meaning index, Span bracket) {
    return frame -> {
      Object whole = operand(container, frame);
      Object which = operand(index, frame);
      frame.position = bracket;
      return Values.element(whole, Values.toInt(which));
    };
  }

  private static Meaning store(Variable variable, Meaning value) {
    if (variable instanceof Variable.Slot(int index)) {
      return frame -> frame.slots[index] = operand(value, frame);
    }
    return frame -> {
      Object stored = operand(value, frame);
      variable.store(frame, stored);
      return stored;
    };
  }

  private static Meaning storeElement(
      Meaning container, Meaning index, Meaning value, Span bracket) {
    return frame -> {
      Target target = new Target.Element(operand(container, frame), operand(index, frame), bracket);
      Object stored = operand(value, frame);
      target.store(frame, stored);
      return stored;
    };
  }

  /** The target is a conditional or the like, whose branches evaluate to a {@link Target}. */
  private static Meaning storeIndirect(Meaning target, Meaning value) {
    return frame -> {
      Target chosen = (Target) target.evaluate(frame);
      Object stored = operand(value, frame);
      chosen.store(frame, stored);
      return stored;
    };
  }

  private static Meaning elementAddress(Meaning container, Meaning index, Span bracket) {
    return frame -> new Target.Element(operand(container, frame), operand(index, frame), bracket);
  }
}
