package penta.lang.fortyone.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.lang.fortyone.check.ValueType.Field;
import penta.source.Span;

/** A statement whose meaning is known. */
public sealed interface Action {
  /** Does nothing, but says where the next statement stands. */
  record Step(Span span) implements Action {}

  /** The first definition of a variable in its scope. Any later one is an assignment. */
  record Define(Variable variable, Term value) implements Action {}

  record Assign(Variable variable, Term value) implements Action {}

  record AssignField(Term owner, Field field, Term value) implements Action {}

  /** Evaluates a term, and drops its value if it has one. */
  record Evaluate(Term term) implements Action {}

  record Branch(Term condition, List<Action> then, List<Action> otherwise) implements Action {}

  record Repeat(Term condition, List<Action> body, Span head) implements Action {}

  record Group(List<Action> body) implements Action {}

  record Leave(@Nullable Term output) implements Action {}
}
