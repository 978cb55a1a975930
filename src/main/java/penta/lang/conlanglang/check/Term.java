package penta.lang.conlanglang.check;

import java.util.List;
import penta.lang.conlanglang.check.ValueType.Basic;
import penta.lang.conlanglang.check.ValueType.DictionaryOf;
import penta.lang.conlanglang.check.ValueType.FunctionOf;
import penta.lang.conlanglang.check.ValueType.ListOf;
import penta.lang.conlanglang.check.ValueType.Structure;
import penta.lang.conlanglang.syntax.Operator;
import penta.source.Span;

/** A checked expression. Tags have no part in running, so its type is never a tag. */
public sealed interface Term {
  ValueType type();

  /** An int, a float or a bool, all of which a double holds exactly. */
  record Scalar(Basic type, double value) implements Term {}

  /** A string or a regex. */
  record Quoted(Basic type, String text) implements Term {}

  /** The list {@code stdin}. */
  record Input(ListOf type, Span span) implements Term {}

  record NewList(ListOf type, List<Term> elements) implements Term {}

  /** Each key is evaluated just before its value. */
  record NewDictionary(DictionaryOf type, List<Term> keys, List<Term> values) implements Term {}

  /** Has the children in the order in which they are evaluated. */
  record NewRecord(Structure type, List<ChildValue> children) implements Term {}

  record ChildValue(Structure.Child child, Term value) {}

  record Child(ValueType type, Term record, int index) implements Term {}

  record Function(FunctionOf type, Routine routine, Block body) implements Term {}

  /** A function literal that is given straight to a fold or a map, and so is a loop's body. */
  record Callback(FunctionOf type, Block body) implements Term {}

  record Read(ValueType type, Use use) implements Term {}

  record Assign(ValueType type, Variable variable, Term value) implements Term {}

  record Call(ValueType type, Term callee, List<Term> arguments, Span span) implements Term {}

  record CallBuiltin(ValueType type, Builtin builtin, List<Term> arguments, Span span)
      implements Term {}

  /** A cast to another base. */
  record Convert(ValueType type, Term operand, Span span) implements Term {}

  /** {@code -} of a number, or {@code !} of a bool. */
  record Negate(ValueType type, Term operand) implements Term {}

  record Binary(ValueType type, Operator operator, Term left, Term right, Span span)
      implements Term {}

  /** Evaluates {@code effect} and drops its value. This is what remains of a test for a tag. */
  record After(ValueType type, Term effect, Term value) implements Term {}

  record If(ValueType type, Term condition, Block then, Block otherwise) implements Term {}

  /** The condition, which stands at {@code head}, is part of the body's frame. */
  record Loop(ValueType type, Block body, Term condition, Span head) implements Term {}

  record Match(ValueType type, Term subject, List<Arm> arms, Block otherwise) implements Term {}

  /** The head is part of the body's frame. */
  record Arm(Term head, Block body) {}

  /** Has the value of its last statement. There is one of the {@code spans} for each. */
  record Block(ValueType type, Frame frame, List<Term> statements, List<Span> spans)
      implements Term {}

  /** Stands in for an expression that has been reported, so it is never lowered. */
  record Invalid(ValueType type) implements Term {}
}
