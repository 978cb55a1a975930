package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** The definition of one name, as it is written. */
public sealed interface Decl {
  Name name();

  boolean isPublic();

  /** Returns the whole definition's text. */
  Span span();

  /** One item of a {@code var} or {@code public} list. */
  record Variable(Name name, boolean isPublic, Optional<Expr> initializer, Span span)
      implements Decl {}

  /**
   * A function, or an operator, whose name is its spelling.
   *
   * @param anchor the operator that gives this one its precedence, unless that is built in
   */
  record Function(
      Name name,
      Optional<Name> anchor,
      boolean isPublic,
      List<Pat> parameters,
      Block body,
      Span span)
      implements Decl {}
}
