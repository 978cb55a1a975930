package penta.lang.langlang.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.langlang.syntax.Expr;
import penta.lang.support.Scope;
import penta.source.Span;

/**
 * Checks a program in the order in which it runs. There are no branches, so at every point a name
 * has exactly the type of its last assignment.
 */
public final class Checker {
  private final Diagnostics diagnostics;
  private final Indexing indexing;
  private final Scope<Binding> scope;
  private final EmptyVariables emptyVariables = new EmptyVariables();

  /** What a name holds, and the assignment that gave it that. */
  public record Binding(ValueType type, Span assignment) {}

  private Checker(Map<String, Binding> inherited, Diagnostics diagnostics) {
    this.scope = new Scope<>(inherited);
    this.diagnostics = diagnostics;
    this.indexing = new Indexing(diagnostics.indexer());
  }

  public static void check(List<Expr> statements, Diagnostics diagnostics) {
    checkEntry(statements, Map.of(), diagnostics);
  }

  /** Checks statements that come after others, and returns the names that they assign. */
  public static Map<String, Binding> checkEntry(
      List<Expr> statements, Map<String, Binding> inherited, Diagnostics diagnostics) {
    Checker checker = new Checker(inherited, diagnostics);
    for (Expr statement : statements) {
      checker.typeOf(statement);
    }
    checker.emptyVariables.errors().forEach(diagnostics::report);
    return checker.scope.own();
  }

  private ValueType typeOf(Expr expr) {
    return switch (expr) {
      case Expr.IntegerLiteral _, Expr.ReadInteger _ -> ValueType.INTEGER;
      case Expr.StringLiteral _ -> ValueType.STRING;
      case Expr.LanguageLiteral _, Expr.ReadLanguage _ -> ValueType.LANGUAGE;
      case Expr.Name name -> use(name);
      case Expr.Parenthesised group -> typeOf(group.inner());
      case Expr.Assignment assignment -> {
        ValueType type = typeOf(assignment.value());
        indexing.assignment(assignment, type);
        yield assign(assignment.name(), type);
      }
      case Expr.Binary binary -> {
        apply(Rule.of(binary.operator()), binary.symbol(), binary.left(), binary.right());
        yield ValueType.LANGUAGE;
      }
      case Expr.Star star -> {
        apply(Rule.STAR, star.symbol(), star.operand());
        yield ValueType.LANGUAGE;
      }
      case Expr.Print print -> print(print);
      case Expr.Broken broken -> {
        broken.names().forEach(name -> assign(name, ValueType.UNKNOWN));
        yield ValueType.UNKNOWN;
      }
    };
  }

  private ValueType use(Expr.Name name) {
    indexing.use(name);
    Optional<Binding> binding = scope.find(name.text());
    if (binding.isEmpty()) {
      emptyVariables.noteUse(name, scope.names());
      return ValueType.UNKNOWN;
    }
    return binding.get().type();
  }

  private ValueType assign(Expr.Name name, ValueType type) {
    scope.declare(name.text(), new Binding(type, name.span()));
    emptyVariables.noteAssignment(name);
    return type;
  }

  private ValueType print(Expr.Print print) {
    if (print.limit().isPresent()) {
      apply(Rule.PRINT_WITH_LIMIT, print.keyword(), print.value(), print.limit().get());
    } else {
      apply(Rule.PRINT, print.keyword(), print.value());
    }
    return ValueType.UNIT;
  }

  /** Checks operands from left to right, and reports at their operator all that break its rule. */
  private void apply(Rule rule, Span operator, Expr... operands) {
    List<Mismatch> mismatches = new ArrayList<>();
    for (int i = 0; i < operands.length; i++) {
      Expectation expected = rule.operands().get(i);
      ValueType found = typeOf(operands[i]);
      if (!expected.admits(found)) {
        mismatches.add(new Mismatch(operands[i], expected, found, assignmentOf(operands[i])));
      }
    }
    if (!mismatches.isEmpty()) {
      Diagnostic error = Diagnostic.error("Type Error: " + rule.message(), operator);
      for (Mismatch mismatch : mismatches) {
        error = mismatch.explain(error, rule);
      }
      diagnostics.report(error);
    }
  }

  private Optional<Span> assignmentOf(Expr operand) {
    return operand instanceof Expr.Name name
        ? scope.find(name.text()).map(Binding::assignment)
        : Optional.empty();
  }
}
