package penta.lang.conlanglang.syntax;

import java.util.List;
import penta.source.Span;

/** A type as the source spells it. */
public sealed interface TypeExpr {
  Span span();

  /** A keyword such as {@code int}, a tag, or a typedef with its dollar sign. */
  record Named(String name, Span span) implements TypeExpr {}

  record ListOf(TypeExpr element, Span span) implements TypeExpr {}

  record DictionaryOf(TypeExpr key, TypeExpr value, Span span) implements TypeExpr {}

  record FunctionOf(List<TypeExpr> parameters, TypeExpr result, Span span) implements TypeExpr {}
}
