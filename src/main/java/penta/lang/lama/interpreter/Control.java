package penta.lang.lama.interpreter;

import static penta.lang.lama.engine.Operators.isTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Term;
import penta.lang.lama.engine.Frame;
import penta.lang.lama.runtime.Values;
import penta.runtime.Int;
import penta.runtime.StopSignal;
import penta.source.Span;

/** The meanings of sequences, scopes, conditionals, matches and loops. */
record Control(Meanings meanings, Functions functions, Variables variables) {
  Meaning sequence(List<Term> terms, boolean last) {
    Meaning[] effects = meanings.ofAll(terms.subList(0, terms.size() - 1));
    Meaning result = meanings.of(terms.getLast(), last);
    return frame -> {
      for (Meaning effect : effects) {
        effect.evaluate(frame);
      }
      return result.evaluate(frame);
    };
  }

  /** On entry the functions exist and the variables are 0; then the initialisers run. */
  Meaning scope(List<Definition> definitions, Supplier<Meaning> inside) {
    int firstSlot = variables.slotsInUse();
    Meaning[] initializers = meanings.ofAll(declare(definitions));
    int endSlot = variables.slotsInUse();
    Meaning body = inside.get();
    variables.freeFrom(firstSlot);
    if (firstSlot == endSlot && initializers.length == 0) {
      return body;
    }
    return frame -> {
      Arrays.fill(frame.slots, firstSlot, endSlot, Int.ZERO);
      for (Meaning initializer : initializers) {
        initializer.evaluate(frame);
      }
      return body.evaluate(frame);
    };
  }

  /** Brings definitions into scope, and returns the assignments that initialise them. */
  private List<Term> declare(List<Definition> definitions) {
    List<Term> assignments = new ArrayList<>();
    for (Definition definition : definitions) {
      switch (definition) {
        case Definition.Function function -> functions.declare(function);
        case Definition.Variable(var variable, var initializer) -> {
          if (variable instanceof Binding.Local local) {
            variables.allocate(local);
          }
          initializer.ifPresent(
              value -> assignments.add(new Term.Store(variable, value, value.span())));
        }
      }
    }
    return assignments;
  }

  Meaning conditional(Term.If term, boolean last) {
    Meaning condition = meanings.of(term.condition());
    Meaning then = meanings.of(term.then(), last);
    Meaning otherwise = meanings.of(term.otherwise(), last);
    return frame ->
        isTrue(condition.evaluate(frame)) ? then.evaluate(frame) : otherwise.evaluate(frame);
  }

  Meaning match(Term.Case term, boolean last) {
    Meaning subject = meanings.of(term.subject());
    Matcher[] patterns = new Matcher[term.branches().size()];
    Meaning[] bodies = new Meaning[patterns.length];
    int firstSlot = variables.slotsInUse();
    for (int i = 0; i < patterns.length; i++) {
      patterns[i] = Matcher.of(term.branches().get(i).pattern(), variables);
      bodies[i] = meanings.of(term.branches().get(i).body(), last);
      variables.freeFrom(firstSlot);
    }
    Span span = term.span();
    return frame ->
        bodies[choose(patterns, Meaning.operand(subject, frame), frame, span)].evaluate(frame);
  }

  private static int choose(Matcher[] patterns, Object value, Frame frame, Span span) {
    for (int i = 0; i < patterns.length; i++) {
      if (patterns[i].matches(value, frame)) {
        return i;
      }
    }
    frame.position = span;
    throw Values.matchFailure(value);
  }

  Meaning whileLoop(Term.While loop) {
    Meaning condition = meanings.of(loop.condition());
    Meaning body = meanings.of(loop.body());
    Span span = loop.span();
    return frame -> {
      while (isTrue(condition.evaluate(frame))) {
        body.evaluate(frame);
        poll(frame, span);
      }
      return Int.ZERO;
    };
  }

  /** The condition lies in the scope of the body, so the two make one round. */
  Meaning doLoop(Term.DoWhile loop) {
    Meaning round =
        scope(loop.definitions(), () -> sequence(List.of(loop.body(), loop.condition()), false));
    Span span = loop.span();
    return frame -> {
      while (isTrue(round.evaluate(frame))) {
        poll(frame, span);
      }
      return Int.ZERO;
    };
  }

  /** Lets a limit or an interrupt end a loop. */
  private static void poll(Frame frame, Span loop) {
    frame.position = loop;
    StopSignal.poll();
  }
}
