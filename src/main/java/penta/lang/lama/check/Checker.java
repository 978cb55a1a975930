package penta.lang.lama.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.SyntaxTree;
import penta.lang.support.Damage;
import penta.source.Span;

/**
 * Checks a unit in one walk over its syntax tree. The walk is spread over a few classes, which find
 * each other and their common state here.
 */
public final class Checker {
  private final Damage damage;
  private final Diagnostics diagnostics;

  final Names names;
  final Captures captures = new Captures();
  final Warnings warnings;
  final PatternChecker patterns;
  final ScopeChecker scopes;
  final ExpressionChecker expressions;
  final ControlChecker control;
  final Expansions expansions;

  private Checker(
      UnitId id, SyntaxTree tree, Standard standard, Imports imports, Diagnostics diagnostics) {
    this.damage = tree.damage();
    this.diagnostics = diagnostics;
    names = new Names(tree.source(), imports, damage, diagnostics);
    warnings = new Warnings(standard, damage, diagnostics);
    patterns = new PatternChecker(names, captures, warnings);
    scopes = new ScopeChecker(this, id, names, captures);
    expressions = new ExpressionChecker(this);
    control = new ControlChecker(this);
    expansions = new Expansions(this);
  }

  /** Checks any tree, also one with syntax errors, and says nothing more about those. */
  public static CheckedUnit check(
      SyntaxTree tree, UnitId id, Standard standard, Imports imports, Diagnostics diagnostics) {
    Checker checker = new Checker(id, tree, standard, imports, diagnostics);
    Term.Scope body = checker.scopes.outermost(tree.body());
    checker.captures.complete();
    Set<UnitId> imported = new LinkedHashSet<>();
    for (Imports.Exports exports : imports.units()) {
      imported.add(exports.unit());
    }
    return new CheckedUnit(id, tree.source(), List.copyOf(imported), body, tree.operators());
  }

  /** Reports an error about a piece of code, unless the parser has had to guess at that piece. */
  void report(Diagnostic error, Span code) {
    if (!damage.touches(code)) {
      diagnostics.report(error);
    }
  }
}
