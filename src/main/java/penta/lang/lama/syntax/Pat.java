package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** A pattern as it is written, less its parentheses. */
public sealed interface Pat {
  Span span();

  /** {@code _}, or text that the parser has reported. */
  record Wildcard(Span span) implements Pat {}

  /** {@code name} or {@code name @ pattern} */
  record Named(Name name, Optional<Pat> pattern, Span span) implements Pat {}

  record Constant(long value, Span span) implements Pat {}

  record Text(String bytes, Span span) implements Pat {}

  record Array(List<Pat> elements, Span span) implements Pat {}

  record ListOf(List<Pat> elements, Span span) implements Pat {}

  record Cons(Pat head, Pat tail, Span span) implements Pat {}

  record Sexp(Name tag, List<Pat> fields, Span span) implements Pat {}

  /** {@code #box}, {@code #val} and so on. */
  record OfKind(Kind kind, Span span) implements Pat {}

  /** What may follow a {@code #}. */
  enum Kind {
    BOX,
    VAL,
    STR,
    ARRAY,
    SEXP,
    FUN
  }
}
