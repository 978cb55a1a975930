package penta.lang.tiny.syntax;

import java.util.List;
import java.util.Optional;
import penta.lang.tiny.syntax.Expr.Name;
import penta.source.Span;

/** A statement. */
public sealed interface Stmt {
  record Var(Name name, Expr value) implements Stmt {}

  record Assign(Name name, Expr value) implements Stmt {}

  record If(Expr condition, Block then, Optional<Block> otherwise) implements Stmt {}

  record While(Span keyword, Expr condition, Block body) implements Stmt {}

  record Print(Span keyword, Expr value) implements Stmt {}

  record Return(Span keyword, Expr value) implements Stmt {}

  /** Statements between braces. */
  record Block(List<Stmt> statements, Span inside) {}
}
