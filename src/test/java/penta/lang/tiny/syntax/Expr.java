package penta.lang.tiny.syntax;

import java.util.List;
import penta.source.Span;

/** An expression. */
public sealed interface Expr {
  record IntLiteral(long value) implements Expr {}

  record Name(String text, Span span) implements Expr {}

  record Binary(BinaryOperator operator, Span symbol, Expr left, Expr right) implements Expr {}

  record Call(Name callee, List<Expr> arguments, Span span) implements Expr {}

  /** Stands in for text that the parser has already reported. */
  record Broken() implements Expr {}
}
