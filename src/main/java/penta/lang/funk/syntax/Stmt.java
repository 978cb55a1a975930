package penta.lang.funk.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** A statement. */
public sealed interface Stmt {
  /** Statements between braces. {@code end} is the closing brace. */
  record Block(List<Stmt> statements, Span inside, Span end) implements Stmt {}

  /** A declaration with a type, with values, or with both. */
  record Var(List<Name> names, Optional<TypeExpr> type, List<Expr> values) implements Stmt {}

  /** An assignment with {@code =}, whose targets are paths. */
  record Assign(List<Expr> targets, List<Expr> values) implements Stmt {}

  /** An assignment with {@code :=}, which declares those of its names that are no variable yet. */
  record ShortAssign(List<Name> names, List<Expr> values) implements Stmt {}

  record Call(Expr.Call call) implements Stmt {}

  record Print(List<Expr> arguments, Span span) implements Stmt {}

  record Break(Span span) implements Stmt {}

  record Return(Optional<Expr> value, Span keyword) implements Stmt {}

  record If(Expr condition, Block then, Optional<Stmt> otherwise) implements Stmt {}

  record For(Optional<Stmt> start, Optional<Expr> condition, Optional<Stmt> step, Block body)
      implements Stmt {}

  /** Stands in for text that the parser has already reported. */
  record Broken() implements Stmt {}
}
