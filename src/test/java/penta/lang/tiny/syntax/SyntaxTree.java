package penta.lang.tiny.syntax;

import java.util.List;
import penta.lang.tiny.syntax.Expr.Name;
import penta.source.Span;

/** A parsed file: its functions, and the statements that it runs. */
public record SyntaxTree(List<Function> functions, List<Stmt> statements) {
  public record Function(Name name, List<Name> parameters, Stmt.Block body, Span span) {}
}
