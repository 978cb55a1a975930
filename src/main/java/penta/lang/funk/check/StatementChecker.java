package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.funk.syntax.Expr;
import penta.lang.funk.syntax.Stmt;
import penta.source.Span;

/** Checks the statements of one routine. */
final class StatementChecker {
  private static final Statement NOTHING = new Statement.Block(List.of());

  private final Context context;
  private final Names names;
  private final Diagnostics diagnostics;
  private final ExpressionChecker expressions;
  private final AssignmentChecker assignments;

  StatementChecker(Context context, RoutineChecker routines, Names names, Diagnostics diagnostics) {
    this.context = context;
    this.names = names;
    this.diagnostics = diagnostics;
    this.expressions = new ExpressionChecker(context.routine(), routines, names, diagnostics);
    this.assignments =
        new AssignmentChecker(context.routine(), routines, expressions, names, diagnostics);
  }

  ExpressionChecker expressions() {
    return expressions;
  }

  AssignmentChecker assignments() {
    return assignments;
  }

  /** Checks a body in the current scope. A debugger can stop at its end, if control gets there. */
  Statement body(Stmt.Block block) {
    List<Statement> checked = statements(block);
    if (!new Statement.Block(checked).terminates()) {
      checked.add(new Statement.At(block.end(), NOTHING));
    }
    return new Statement.Block(checked);
  }

  private List<Statement> statements(Stmt.Block block) {
    diagnostics.indexer().cover(block.inside());
    List<Statement> checked = new ArrayList<>();
    for (Stmt statement : block.statements()) {
      checked.add(statement(statement));
    }
    return checked;
  }

  private Statement statement(Stmt statement) {
    Statement checked = meaningOf(statement);
    Span start = startOf(statement);
    return start == null ? checked : new Statement.At(start, checked);
  }

  /** Returns where a statement starts, unless it only holds others. */
  private static @Nullable Span startOf(Stmt statement) {
    return switch (statement) {
      case Stmt.Var declaration -> declaration.names().getFirst().span();
      case Stmt.Assign assignment -> assignment.targets().getFirst().span();
      case Stmt.ShortAssign assignment -> assignment.names().getFirst().span();
      case Stmt.Call(Expr.Call call) -> call.span();
      case Stmt.Print print -> print.span();
      case Stmt.Break(Span span) -> span;
      case Stmt.Return exit -> exit.keyword();
      case Stmt.If branch -> branch.condition().span();
      case Stmt.Block _, Stmt.For _, Stmt.Broken _ -> null;
    };
  }

  private Statement meaningOf(Stmt statement) {
    return switch (statement) {
      case Stmt.Block block -> block(block);
      case Stmt.Var declaration -> assignments.declaration(declaration);
      case Stmt.Assign assignment -> assignments.assignment(assignment);
      case Stmt.ShortAssign assignment -> assignments.shortAssignment(assignment);
      case Stmt.Call(Expr.Call call) -> new Statement.Evaluate(expressions.call(call));
      case Stmt.Print print -> print(print);
      case Stmt.Break(Span span) -> breakStatement(span);
      case Stmt.Return exit -> returnStatement(exit);
      case Stmt.If(Expr condition, Stmt.Block then, Optional<Stmt> otherwise) ->
          new Statement.If(condition(condition), block(then), optional(otherwise));
      case Stmt.For loop -> loop(loop);
      case Stmt.Broken _ -> broken();
    };
  }

  private Statement optional(Optional<Stmt> statement) {
    return statement.isPresent() ? statement(statement.get()) : NOTHING;
  }

  private Statement block(Stmt.Block block) {
    names.enter();
    Statement checked = new Statement.Block(statements(block));
    names.exit();
    return checked;
  }

  private Term condition(Expr condition) {
    return expressions.valueOf(FunkType.Basic.BOOL, condition, "a condition");
  }

  private Statement loop(Stmt.For loop) {
    names.enter();
    Statement start = optional(loop.start());
    Optional<Term> condition = loop.condition().map(this::condition);
    Statement step = optional(loop.step());
    context.enterLoop();
    Statement body = block(loop.body());
    names.exit();
    Span head = loop.condition().map(Expr::span).orElse(loop.body().end());
    return new Statement.Block(
        List.of(start, new Statement.Loop(condition, body, step, context.exitLoop(), head)));
  }

  private Statement breakStatement(Span span) {
    if (!context.noteBreak()) {
      Diagnostic error = Diagnostic.error("`break` is not inside a loop", span);
      diagnostics.report(
          context.routine().parent().isPresent()
              ? error.withHelp("it cannot leave a function literal or an `async` block")
              : error);
    }
    return new Statement.Break();
  }

  private Statement print(Stmt.Print print) {
    List<Term> arguments = new ArrayList<>();
    for (Expr argument : print.arguments()) {
      Term value = expressions.value(argument);
      if (holdsFunctions(value.type())) {
        diagnostics.report(
            Diagnostic.error(
                    "cannot print a value of type " + value.type().quoted(), argument.span())
                .withHelp("functions have no printed form; call one to print its result"));
      }
      arguments.add(value);
    }
    return new Statement.Print(arguments, print.span());
  }

  static boolean holdsFunctions(FunkType type) {
    return type instanceof FunkType.Array(FunkType element)
        ? holdsFunctions(element)
        : type instanceof FunkType.Function;
  }

  private Statement returnStatement(Stmt.Return exit) {
    if (context.routine().kind() == Routine.Kind.ENTRY) {
      diagnostics.report(Diagnostic.error("`return` is not inside a function", exit.keyword()));
      return NOTHING;
    }
    if (exit.value().isEmpty()) {
      bareReturn(exit.keyword());
      return new Statement.Return(Optional.empty());
    }
    Span span = exit.value().get().span();
    Term value = expressions.value(exit.value().get());
    FunkType result = context.routine().result();
    if (context.awaitsResult()) {
      context.inferResult(value.type(), span);
    } else if (result == FunkType.Basic.NOTHING) {
      reportResult(
          Diagnostic.error("this function has no result to return", span),
          "no result type is given here");
    } else if (!value.type().fits(result)) {
      reportResult(
          TypeErrors.mismatch(result, value.type(), span),
          "the result is " + result.quoted() + " because of this");
    }
    return new Statement.Return(Optional.of(value));
  }

  private void bareReturn(Span keyword) {
    FunkType result = context.routine().result();
    Diagnostic error = Diagnostic.error("`return` needs a value here", keyword);
    if (context.routine().kind() == Routine.Kind.BLOCK) {
      diagnostics.report(error.withHelp("an `async` block must return a value"));
      context.forgiveMissingResult();
    } else if (!result.fits(FunkType.Basic.NOTHING)) {
      reportResult(error, "the function returns " + result.quoted());
    }
  }

  /** A broken statement may have been a {@code return}, so it is taken for one. */
  private Statement broken() {
    context.forgiveMissingResult();
    return new Statement.Return(Optional.empty());
  }

  private void reportResult(Diagnostic error, String reason) {
    diagnostics.report(
        context.resultOrigin().map(span -> error.withRelated(span, reason)).orElse(error));
  }
}
