package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.BOOL;
import static penta.lang.conlanglang.check.ValueType.Basic.INT;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Statement;
import penta.lang.conlanglang.syntax.Statement.Block;
import penta.lang.conlanglang.syntax.TypeExpr;
import penta.source.Span;

/** Checks statements, blocks, conditionals and loops. */
final class Blocks {
  private final Checker checker;

  /** The type that a block's value must fit, and where that is declared. */
  record Result(ValueType type, Span declaration) {}

  Blocks(Checker checker) {
    this.checker = checker;
  }

  Term.Block program(List<Statement> statements) {
    checker.variables.enterBlock(newTopLevel());
    Term.Block program = topLevelOf(statements);
    checker.variables.exitBlock();
    return program;
  }

  static Frame newTopLevel() {
    return new Frame(Frame.Kind.PROGRAM, new Routine("<top level>", null), 0);
  }

  /** Checks statements of the top level, whose frame is open. */
  Term.Block topLevelOf(List<Statement> statements) {
    return new Term.Block(
        UNKNOWN, checker.variables.frame(), effects(statements), spansOf(statements));
  }

  Result result(TypeExpr name) {
    return new Result(checker.types.resolve(name), name.span());
  }

  /** Opens a block within the current routine. {@link #finish} closes it. */
  void open(Frame.Kind kind, Span start) {
    open(new Frame(kind, checker.variables.frame().routine(), start.start()));
  }

  void open(Frame frame) {
    checker.reporter.indexing.enter();
    checker.types.enterBlock();
    checker.variables.enterBlock(frame);
  }

  /** Checks the statements of the block that is open, and closes it. */
  Term.Block finish(Block block, Result result) {
    List<Statement> statements = block.statements();
    List<Term> terms = effects(statements.subList(0, statements.size() - 1));
    terms.add(value(statements.getLast(), result));
    Frame frame = checker.variables.frame();
    checker.variables.exitBlock();
    checker.types.exitBlock();
    checker.reporter.indexing.exit(block);
    return new Term.Block(result.type().base(), frame, terms, spansOf(statements));
  }

  Term.Block branch(Block block, Result result) {
    open(Frame.Kind.BRANCH, block.span());
    return finish(block, result);
  }

  Typed choice(Expr.If choice) {
    Result result = result(choice.result());
    Term condition = condition(choice.condition());
    Term.Block then = branch(choice.then(), result);
    Term.Block otherwise = branch(choice.otherwise(), result);
    Term term = new Term.If(result.type().base(), condition, then, otherwise);
    return Typed.of(term, result.type(), choice.span());
  }

  /**
   * The condition stands first but runs last, so neither it nor the body sees the other's names.
   */
  Typed loop(Expr.Loop loop, boolean isValueUsed) {
    Result result = result(loop.result());
    open(Frame.Kind.LOOP, loop.condition().span());
    Term condition = checker.variables.apart(() -> condition(loop.condition()));
    Term.Block body = finish(loop.body(), result);
    if (isValueUsed) {
      checker.lost.keep(loop.body().statements().getLast().span());
    }
    Term term = new Term.Loop(body.type(), body, condition, loop.condition().span());
    return Typed.of(term, result.type(), loop.span());
  }

  private Term condition(Expr expr) {
    Typed condition = checker.expression(expr);
    if (condition.base() != BOOL && !condition.isUnknown()) {
      Diagnostic error = Reporter.expected("a `bool` condition", condition);
      if (expr instanceof Expr.Assignment) {
        error = error.withHelp("`=` assigns; write `==` to compare");
      } else if (condition.base() == INT) {
        error = error.withHelp("compare it with something, as in `n > 0`");
      }
      checker.reporter.report(error);
    }
    return condition.term();
  }

  /** Declarations of types leave no terms. */
  private static List<Span> spansOf(List<Statement> statements) {
    List<Span> spans = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Expr) {
        spans.add(statement.span());
      }
    }
    return spans;
  }

  /** Checks statements whose values are dropped. */
  private List<Term> effects(List<Statement> statements) {
    List<Term> terms = new ArrayList<>();
    for (Statement statement : statements) {
      switch (statement) {
        case Statement.TagSet set -> checker.types.declare(set);
        case Statement.Typedef typedef -> checker.types.declare(typedef);
        case Expr.Loop loop -> terms.add(loop(loop, false).term());
        case Expr.Assignment assignment -> terms.add(checker.assignment(assignment, false).term());
        case Expr expr -> terms.add(checker.expression(expr).term());
      }
    }
    return terms;
  }

  private Term value(Statement last, Result result) {
    String reason = "the block's last statement must give this type";
    if (last instanceof Expr expr) {
      return checker.reporter.fit(
          checker.expression(expr), result.type(), result.declaration(), reason);
    }
    checker.reporter.report(
        Diagnostic.error("the block has no value", last.span())
            .withLabel("a declaration cannot come last")
            .withHelp("end the block with a value of type " + quote(result.declaration().text())));
    return new Term.Invalid(UNKNOWN);
  }
}
