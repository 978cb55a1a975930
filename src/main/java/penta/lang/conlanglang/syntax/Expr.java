package penta.lang.conlanglang.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** An expression. */
public sealed interface Expr extends Statement {
  record IntLiteral(int value, Span span) implements Expr {}

  record FloatLiteral(double value, Span span) implements Expr {}

  record BoolLiteral(boolean value, Span span) implements Expr {}

  /** Holds the text between the quotes. */
  record StringLiteral(String text, Span span) implements Expr {}

  /** Holds the text between the quotes, which has not been examined yet. */
  record RegexLiteral(String text, Span span) implements Expr {}

  record ListLiteral(TypeExpr element, List<Expr> elements, Span span) implements Expr {}

  record DictionaryLiteral(TypeExpr key, TypeExpr value, List<Entry> entries, Span span)
      implements Expr {}

  record Entry(Expr key, Expr value) {}

  record FunctionLiteral(List<Declaration> parameters, TypeExpr result, Block body, Span span)
      implements Expr {}

  record Name(String text, Span span) implements Expr {}

  record Assignment(Optional<TypeExpr> type, Name target, Expr value, Span span) implements Expr {}

  record RecordAssignment(TypeExpr type, Name target, List<ChildValue> children, Span span)
      implements Expr {}

  record ChildValue(Name name, Expr value) {}

  record Child(Expr record, Name name, Span span) implements Expr {}

  record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}

  record Cast(List<TypeExpr> types, Expr operand, Span span) implements Expr {}

  record Negation(Expr operand, Span span) implements Expr {}

  record Not(Expr operand, Span span) implements Expr {}

  record Binary(Operator operator, Span symbol, Expr left, Expr right, Span span) implements Expr {}

  /** {@code operand ~= Tag} */
  record HasTag(Expr operand, TypeExpr.Named tag, Span span) implements Expr {}

  record If(TypeExpr result, Expr condition, Block then, Block otherwise, Span span)
      implements Expr {}

  record Loop(TypeExpr result, Expr condition, Block body, Span span) implements Expr {}

  record MatchByValue(TypeExpr result, Expr subject, List<Arm<Expr>> arms, Span span)
      implements Expr {}

  record MatchByTag(TypeExpr result, Expr subject, List<Arm<TypeExpr.Named>> arms, Span span)
      implements Expr {}

  /** An arm without a head is a {@code default}. */
  record Arm<Head>(Optional<Head> head, Block body, Span span) {}

  /**
   * Stands in for text that the parser has already reported.
   *
   * @param declared the variables and types that it seems to declare, whose uses are not errors
   */
  record Broken(List<Name> declared, Span span) implements Expr {}
}
