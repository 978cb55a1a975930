package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** An expression as it is written. */
public sealed interface Expr {
  /** Returns the whole expression's text. */
  Span span();

  /** A number, a character, {@code true} or {@code false}. A number is not yet wrapped. */
  record IntLiteral(long value, Span span) implements Expr {}

  /** A string, decoded: each character of {@code bytes} is one byte. */
  record StringLiteral(String bytes, Span span) implements Expr {}

  record Identifier(Name name, Span span) implements Expr {}

  /** {@code infix +} */
  record OperatorValue(Operator operator, Span span) implements Expr {}

  record Lambda(List<Pat> parameters, Block body, Span span) implements Expr {}

  record Array(List<Expr> elements, Span span) implements Expr {}

  record ListOf(List<Expr> elements, Span span) implements Expr {}

  record Sexp(Name tag, List<Expr> fields, Span span) implements Expr {}

  record Negation(Span minus, Expr operand, Span span) implements Expr {}

  /** Any operator applied, {@code :=} included. */
  record Binary(Expr left, Operator operator, Expr right, Span span) implements Expr {}

  record Call(Expr callee, Span parenthesis, List<Expr> arguments, Span span) implements Expr {}

  /** {@code receiver.function (arguments)} */
  record DotCall(Expr receiver, Name function, List<Expr> arguments, Span span) implements Expr {}

  record Index(Expr container, Span bracket, Expr index, Span span) implements Expr {}

  record Skip(Span span) implements Expr {}

  /** Two expressions or more, with {@code ;} between them. */
  record Sequence(List<Expr> steps, Span span) implements Expr {}

  /** A scope in parentheses, which may hold no more than one expression. */
  record Group(Block block, Span span) implements Expr {}

  record If(List<Arm> arms, Optional<Block> otherwise, Span span) implements Expr {}

  /** The {@code if} or one {@code elif} of a conditional. */
  record Arm(Span keyword, Expr condition, Block body) {}

  record While(Span keyword, Expr condition, Block body, Span span) implements Expr {}

  record DoWhile(Span keyword, Block body, Expr condition, Span span) implements Expr {}

  record For(Span keyword, Block start, Expr condition, Expr step, Block body, Span span)
      implements Expr {}

  record Case(Span keyword, Expr subject, List<Branch> branches, Span span) implements Expr {}

  /** One branch of a {@link Case}. */
  record Branch(Pat pattern, Block body) {}

  record Let(Span keyword, Pat pattern, Expr value, Expr body, Span span) implements Expr {}

  record Lazy(Span keyword, Expr operand, Span span) implements Expr {}

  record Eta(Span keyword, Expr operand, Span span) implements Expr {}

  record Syntax(Grammar.Choice choice, Span span) implements Expr {}

  /** Stands in for text that the parser has reported, with the parts that it could read. */
  record Broken(List<Expr> parts, Span span) implements Expr {}
}
