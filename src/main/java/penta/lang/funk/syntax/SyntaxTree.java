package penta.lang.funk.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A parsed file: its global variables and its functions, each in source order. */
public record SyntaxTree(List<Stmt.Var> variables, List<Function> functions, Damage damage) {
  /** A global function. It has no signature if its header was broken. */
  public record Function(Name name, Optional<TypeExpr.Signature> signature, Stmt.Block body) {}

  /**
   * What the parser left out, so that a syntax error is not reported again as an unknown name.
   *
   * @param truncated whether the end of the file was not read
   */
  public record Damage(Set<String> skippedNames, boolean truncated) {
    /** Tells whether a declaration of this name may have been left out. */
    public boolean mayHide(String name) {
      return truncated || skippedNames.contains(name);
    }
  }
}
