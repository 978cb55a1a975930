package penta.lang.lama.check;

import java.util.List;
import penta.source.Span;

/**
 * An expression after checking: names are bindings, and every derived form has been expanded.
 *
 * <p>Operands are evaluated in the order in which each record lists them. {@link Skip} and the
 * loops stand only where their value is dropped or is a function's result; that result is 0.
 */
public sealed interface Term {
  /** Returns the place to name if this term fails, or else simply where it stands. */
  Span span();

  /** An integer that fits the language version's width. */
  record Int(long value, Span span) implements Term {}

  /** A new string. Each character of {@code bytes} is one byte. */
  record Text(String bytes, Span span) implements Term {}

  /** The value of a variable, or a new closure of a function. */
  record Name(Binding binding, Span span) implements Term {}

  /** A built-in operator as a function of two arguments. */
  record OperatorFunction(BinaryOperator operator, Span span) implements Term {}

  /** A new closure of an anonymous function. */
  record Lambda(Routine routine, Span span) implements Term {}

  record Array(List<Term> elements, Span span) implements Term {}

  /** A list of one element or more. The empty list is the integer 0. */
  record ListOf(List<Term> elements, Span span) implements Term {}

  record Sexp(String tag, List<Term> fields, Span span) implements Term {}

  /** A built-in operator applied. The span is the operator's. */
  record Binary(BinaryOperator operator, Term left, Term right, Span span) implements Term {}

  /** Reads an element. The span is that of the opening bracket. */
  record Index(Term container, Term index, Span span) implements Term {}

  record Call(Term callee, List<Term> arguments, Span span) implements Term {}

  /** Assigns a variable. Like the other two stores, it yields the value. */
  record Store(Binding.Variable variable, Term value, Span span) implements Term {}

  /** Assigns an element. The span is that of the opening bracket. */
  record StoreElement(Term container, Term index, Term value, Span span) implements Term {}

  /**
   * Assigns a place that is chosen at run time.
   *
   * @param target an {@link If}, {@link Case}, {@link Sequence} or {@link Scope}, each way through
   *     which ends in an {@link Address} or an {@link ElementAddress}
   */
  record StoreIndirect(Term target, Term value, Span span) implements Term {}

  /** A variable as a place. It stands only at the ends of a {@link StoreIndirect}'s target. */
  record Address(Binding.Variable variable, Span span) implements Term {}

  /** An element as a place, which is checked only when the value is stored. */
  record ElementAddress(Term container, Term index, Span span) implements Term {}

  record Skip(Span span) implements Term {}

  /** Two terms or more, none of them a sequence. It yields the value of the last. */
  record Sequence(List<Term> terms, Span span) implements Term {}

  /**
   * Definitions, in source order, and the term that they surround. On entry the variables are 0;
   * then the initialisers run. Only a unit's outermost scope can be without definitions.
   */
  record Scope(List<Definition> definitions, Term body, Span span) implements Term {}

  /** A conditional. A missing {@code else} is a {@link Skip}. */
  record If(Term condition, Term then, Term otherwise, Span span) implements Term {}

  record While(Term condition, Term body, Span span) implements Term {}

  /**
   * A loop that tests after each round.
   *
   * @param definitions those of the body, which reach the condition and are entered on each round
   */
  record DoWhile(List<Definition> definitions, Term body, Term condition, Span span)
      implements Term {}

  /** Runs the first branch that matches. The span is where to report that none did. */
  record Case(Term subject, List<Branch> branches, Span span) implements Term {}

  /** One branch of a {@link Case}. */
  record Branch(Pattern pattern, Term body) {}
}
