package penta.lang.conlanglang.syntax;

import java.util.List;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.source.Span;

/** What stands before a semicolon. */
public sealed interface Statement permits Expr, Statement.TagSet, Statement.Typedef {
  Span span();

  /** {@code type name = { Tag<base>, ... }}, in which each tag is declared with its base. */
  record TagSet(Name name, List<Declaration> tags, Span span) implements Statement {}

  /** {@code typedef $Name = { type child; ... }} */
  record Typedef(Name name, List<Declaration> children, Span span) implements Statement {}

  /** A parameter, a child or a tag. */
  record Declaration(TypeExpr type, Name name) {}

  /** Statements between braces. There is at least one. */
  record Block(List<Statement> statements, Span span) {}
}
