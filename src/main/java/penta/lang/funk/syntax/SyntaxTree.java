package penta.lang.funk.syntax;

import java.util.List;
import java.util.Optional;
import penta.lang.support.Damage;

/** A parsed file: its global variables and its functions, each in source order. */
public record SyntaxTree(List<Stmt.Var> variables, List<Function> functions, Damage damage) {
  /** A global function. It has no signature if its header was broken. */
  public record Function(Name name, Optional<TypeExpr.Signature> signature, Stmt.Block body) {}
}
