package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.syntax.Block;
import penta.lang.lama.syntax.Expr;
import penta.source.Span;

/**
 * Checks sequences, conditionals, loops and matches, which pass their position on or lack a value.
 */
final class ControlChecker {
  private final Checker checker;

  ControlChecker(Checker checker) {
    this.checker = checker;
  }

  Term sequence(Expr.Sequence sequence, Position position) {
    List<Term> terms = new ArrayList<>(sequence.steps().size());
    for (Expr step : sequence.steps().subList(0, sequence.steps().size() - 1)) {
      terms.add(checker.expressions.check(step, Position.EFFECT));
    }
    terms.add(checker.expressions.check(sequence.steps().getLast(), position));
    return flatten(terms, sequence.span());
  }

  private static Term flatten(List<Term> terms, Span span) {
    List<Term> flat = new ArrayList<>(terms.size());
    for (Term term : terms) {
      if (term instanceof Term.Sequence inner) {
        flat.addAll(inner.terms());
      } else {
        flat.add(term);
      }
    }
    return new Term.Sequence(flat, span);
  }

  Term skip(Expr.Skip skip, Position position) {
    if (!position.allowsNoValue()) {
      checker.report(Misplaced.skip(skip.span()), skip.span());
    }
    return new Term.Skip(skip.span());
  }

  Term conditional(Expr.If expr, Position position) {
    if (expr.otherwise().isEmpty() && !position.allowsNoValue()) {
      checker.report(
          Misplaced.ifWithoutElse(expr.arms().getFirst().keyword(), position), expr.span());
      return conditional(expr, Position.RESULT);
    }
    List<Term> conditions = new ArrayList<>();
    List<Term> bodies = new ArrayList<>();
    for (Expr.Arm arm : expr.arms()) {
      conditions.add(checker.expressions.value(arm.condition()));
      bodies.add(checker.scopes.block(arm.body(), position));
    }
    Term term =
        expr.otherwise().isPresent()
            ? checker.scopes.block(expr.otherwise().get(), position)
            : new Term.Skip(expr.span());
    for (int i = bodies.size() - 1; i >= 0; i--) {
      term = new Term.If(conditions.get(i), bodies.get(i), term, expr.arms().get(i).keyword());
    }
    return term;
  }

  Term whileLoop(Expr.While loop, Position position) {
    checkLoopPosition(loop, loop.keyword(), position);
    Term condition = checker.expressions.value(loop.condition());
    return new Term.While(
        condition, checker.scopes.block(loop.body(), Position.EFFECT), loop.keyword());
  }

  Term doLoop(Expr.DoWhile loop, Position position) {
    checkLoopPosition(loop, loop.keyword(), position);
    List<Definition> definitions = checker.scopes.enter(loop.body());
    Term body = checker.scopes.body(loop.body(), Position.EFFECT);
    Term condition = checker.expressions.value(loop.condition());
    checker.names.exit();
    return new Term.DoWhile(definitions, body, condition, loop.keyword());
  }

  /** {@code for start, c, step do body od} is {@code (start; while c do (body); step od)}. */
  Term forLoop(Expr.For loop, Position position) {
    checkLoopPosition(loop, loop.keyword(), position);
    Block start = loop.start();
    List<Definition> definitions = checker.scopes.enter(start);
    Term first = checker.scopes.body(start, Position.EFFECT);
    Term condition = checker.expressions.value(loop.condition());
    Term body = checker.scopes.block(loop.body(), Position.EFFECT);
    Term step = checker.expressions.check(loop.step(), Position.EFFECT);
    Term rounds =
        new Term.While(condition, flatten(List.of(body, step), loop.span()), loop.keyword());
    return checker.scopes.exit(
        definitions, flatten(List.of(first, rounds), loop.span()), loop.span());
  }

  private void checkLoopPosition(Expr loop, Span keyword, Position position) {
    if (!position.allowsNoValue()) {
      checker.report(Misplaced.loop(keyword), loop.span());
    }
  }

  Term caseOf(Expr.Case expr, Position position) {
    Term subject = checker.expressions.value(expr.subject());
    List<Term.Branch> branches = new ArrayList<>(expr.branches().size());
    for (Expr.Branch branch : expr.branches()) {
      branches.add(
          checker.scopes.branch(
              branch.pattern(), () -> checker.scopes.block(branch.body(), position)));
    }
    return new Term.Case(subject, branches, expr.keyword());
  }

  Term let(Expr.Let let, Position position) {
    Term value = checker.expressions.value(let.value());
    Term.Branch branch =
        checker.scopes.branch(let.pattern(), () -> checker.expressions.check(let.body(), position));
    return new Term.Case(value, List.of(branch), let.keyword());
  }
}
