package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** A parser written in the notation of a {@code syntax} expression. */
public sealed interface Grammar {
  Span span();

  /** {@code $(e)}, or a name with its argument lists, which is held as the calls that it means. */
  record Embedded(Expr parser, Span span) implements Grammar {}

  /** {@code p*}, {@code p+} or {@code p?} */
  record Repeated(Grammar parser, Repetition repetition, Span span) implements Grammar {}

  /** One alternative or more, with {@code |} between them. */
  record Choice(List<Alternative> alternatives, Span span) implements Grammar {}

  /** One item or more in a row, and perhaps an action. */
  record Alternative(List<Item> items, Optional<Block> action, Span span) {}

  /** {@code -pattern=parser}, in which the minus omits the value from the default action. */
  record Item(boolean omitted, Optional<Pat> pattern, Grammar parser, Span span) {}

  /** How often a parser is applied. */
  enum Repetition {
    ZERO_OR_MORE,
    ONE_OR_MORE,
    OPTIONAL
  }
}
