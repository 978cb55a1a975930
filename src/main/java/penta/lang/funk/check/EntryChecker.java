package penta.lang.funk.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.ir.Trees;
import penta.lang.funk.syntax.EntryParser;
import penta.lang.funk.syntax.Expr;

/** Checks the entries of a session. All that they define at their top level is global. */
public final class EntryChecker {
  private final Map<String, Binding> globals = new HashMap<>();

  /**
   * A checked entry.
   *
   * @param routines the routine of the statements, and then those inside it
   * @param defined the globals that the declarations and the statements define
   * @param keep hands those down to later entries
   */
  public record Result(
      CheckedProgram declarations, List<Routine> routines, List<Binding> defined, Runnable keep) {}

  public Result check(EntryParser.Entry entry, Diagnostics diagnostics) {
    Checker checker = new Checker(entry.declarations(), globals, diagnostics);
    CheckedProgram declarations = checker.declarations(entry.declarations());

    Routine top = new Routine(Routine.Kind.ENTRY, "<top level>", FunkType.Basic.NOTHING, null);
    StatementChecker statements = checker.routines.checkerOf(new Context(top, Optional.empty()));
    top.setBody(
        entry.value().isPresent()
            ? show(entry.value().get(), statements.expressions())
            : statements.body(entry.statements()));

    List<Routine> all = checker.routines.all();
    List<Routine> inner = all.subList(declarations.routines().size(), all.size());
    Map<String, Binding> defined = checker.names.own();
    return new Result(
        declarations,
        Trees.prepend(top, inner),
        List.copyOf(defined.values()),
        () -> globals.putAll(defined));
  }

  public Collection<String> names() {
    return globals.keySet();
  }

  /** Prints a value on a line. A function has no printed form, so its type stands in. */
  private static Statement show(Expr expression, ExpressionChecker checker) {
    Term value =
        expression instanceof Expr.Call call ? checker.call(call) : checker.value(expression);
    if (value.type() == FunkType.Basic.NOTHING) {
      return new Statement.Evaluate(value);
    }
    Term lineFeed = new Term.Text("\n");
    if (!StatementChecker.holdsFunctions(value.type())) {
      return new Statement.Print(List.of(value, lineFeed), expression.span());
    }
    Term type = new Term.Text(value.type().spelled());
    return new Statement.Block(
        List.of(
            new Statement.Evaluate(value),
            new Statement.Print(List.of(type, lineFeed), expression.span())));
  }
}
