package penta.lang.conlanglang.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostics;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Statement;

/** Checks the entries of a session. They share one frame, so each can update what others made. */
public final class EntryChecker {
  private final Frame frame = Blocks.newTopLevel();
  private final Map<String, Variables.Binding> variables = new HashMap<>();
  private final Map<String, ValueType> types = new HashMap<>();

  /**
   * A checked entry.
   *
   * @param block has only the entry's new variables as its frame's locals
   * @param shown an expression that comes after the block, and whose value is to be printed
   * @param keep hands its definitions down to later entries
   */
  public record Result(Term.Block block, Optional<Shown> shown, Runnable keep) {}

  /** A value, with its tags if it has any and otherwise its base. */
  public record Shown(Term term, Set<ValueType> types) {}

  public Result check(List<Statement> statements, boolean showsValue, Diagnostics diagnostics) {
    Checker checker = new Checker(variables, types, diagnostics);
    frame.forgetLocals();
    variables.values().forEach(binding -> binding.variable().forgetUses());
    checker.variables.enterBlock(frame);

    boolean endsInValue = showsValue && !statements.isEmpty() && hasValue(statements.getLast());
    Term.Block block =
        checker.blocks.topLevelOf(statements.subList(0, statements.size() - (endsInValue ? 1 : 0)));
    Optional<Shown> shown =
        endsInValue ? Optional.of(shown(checker, (Expr) statements.getLast())) : Optional.empty();

    // Any later entry may use a function as a value.
    frame.locals().forEach(local -> local.function().ifPresent(Routine::useAsValue));
    Map<String, Variables.Binding> assigned = checker.variables.own();
    checker.variables.exitBlock();
    checker.finish(diagnostics);
    return new Result(
        block,
        shown,
        () -> {
          variables.putAll(assigned);
          types.putAll(checker.types.own());
        });
  }

  public Collection<String> names() {
    List<String> names = new ArrayList<>(variables.keySet());
    names.addAll(types.keySet());
    return names;
  }

  /** Everything is an expression, but nobody assigns or prints in order to see the result. */
  private static boolean hasValue(Statement statement) {
    return switch (statement) {
      case Expr.Assignment _, Expr.RecordAssignment _ -> false;
      case Expr.Call call when call.callee() instanceof Expr.Name(String name, _) ->
          !Builtin.named(name).equals(Optional.of(Builtin.SPRINT));
      default -> statement instanceof Expr;
    };
  }

  private static Shown shown(Checker checker, Expr expr) {
    Typed value = checker.expression(expr);
    return new Shown(value.term(), value.types());
  }
}
