package penta.lang.conlanglang.syntax;

import java.util.List;
import penta.source.Span;

/** A type as the source spells it. */
public sealed interface TypeName {
  Span span();

  /** A keyword such as {@code int}, a tag, or a typedef with its dollar sign. */
  record Named(String name, Span span) implements TypeName {}

  record ListOf(TypeName element, Span span) implements TypeName {}

  record DictionaryOf(TypeName key, TypeName value, Span span) implements TypeName {}

  record FunctionOf(List<TypeName> parameters, TypeName result, Span span) implements TypeName {}
}
