package penta.lang.funk.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** A type as it is written. */
public sealed interface TypeExpr {
  /** {@code int}, {@code double}, {@code char} or {@code bool}. */
  record Named(String name) implements TypeExpr {}

  record Array(Optional<Expr> size, TypeExpr element) implements TypeExpr {}

  record Signature(List<Parameter> parameters, Optional<TypeExpr> result, Span span)
      implements TypeExpr {}

  /** One parameter. Those of a function type need no name. */
  record Parameter(Optional<Name> name, TypeExpr type, Span span) {}
}
