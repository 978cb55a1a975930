package penta.lang.fortyone.check;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Item;
import penta.source.Span;

/** Why a phrase has no meaning. It only becomes an error if no better explanation turns up. */
sealed interface Mistake {
  record UnknownVariable(Item.Reference variable) implements Mistake {}

  /** No function, field or type has the words of the phrase. */
  record UnknownShape() implements Mistake {}

  /** Some functions have the shape, and either none of them or several fit best. */
  record NoSingleCall(Overloads overloads, Invocation invocation, List<Term> best)
      implements Mistake {}

  /** One that needs no further thought. */
  record Plain(Diagnostic error) implements Mistake {}

  /** The use of a function: its words or its operator, and its arguments with their places. */
  record Invocation(String key, Span span, List<Term> arguments, List<Span> places) {
    /** The span of an operator stops short of its last argument. That of words takes it in. */
    boolean isOperator() {
      return span.end() <= places.getLast().start();
    }
  }
}
