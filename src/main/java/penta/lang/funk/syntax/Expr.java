package penta.lang.funk.syntax;

import java.util.List;
import penta.source.Span;

/** An expression, or a function literal. */
public sealed interface Expr {
  Span span();

  record IntLiteral(long value, Span span) implements Expr {}

  record DoubleLiteral(double value, Span span) implements Expr {}

  record BoolLiteral(boolean value, Span span) implements Expr {}

  record CharLiteral(byte value, Span span) implements Expr {}

  /** A string. Each {@code char} of {@code bytes} is one byte. */
  record StringLiteral(String bytes, Span span) implements Expr {}

  record ArrayLiteral(TypeExpr.Array type, List<Expr> elements, Span span) implements Expr {}

  record FunctionLiteral(TypeExpr.Signature signature, Stmt.Block body, Span span)
      implements Expr {}

  /** The name of a variable, a function or a built-in. */
  record Identifier(String name, Span span) implements Expr {}

  record Group(Expr inner, Span span) implements Expr {}

  record Unary(UnaryOperator operator, Expr operand, Span span) implements Expr {}

  record Binary(BinaryOperator operator, Span operatorSpan, Expr left, Expr right, Span span)
      implements Expr {}

  record Index(Expr array, Expr index, Span span) implements Expr {}

  /** A call. {@code argumentsSpan} includes the parentheses. */
  record Call(Expr callee, List<Expr> arguments, Span argumentsSpan, Span span) implements Expr {}

  record Async(Span keyword, Stmt.Block body, Span span) implements Expr {}

  /** Stands in for text that the parser has already reported. */
  record Broken(Span span) implements Expr {}

  /** Returns this expression without the parentheses around it. */
  default Expr ungrouped() {
    return this instanceof Group group ? group.inner().ungrouped() : this;
  }

  /** Tells whether this is a name with any number of indexes, and no parentheses. */
  default boolean isPath() {
    return this instanceof Identifier || (this instanceof Index index && index.array().isPath());
  }
}
