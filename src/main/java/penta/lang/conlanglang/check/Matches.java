package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.ValueType.Basic.BOOL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.Blocks.Result;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Expr.Arm;
import penta.lang.conlanglang.syntax.TypeExpr;

/**
 * Checks {@code match} and {@code ~=}. A question about a tag is answered here, once and for all.
 */
final class Matches {
  private final Checker checker;

  Matches(Checker checker) {
    this.checker = checker;
  }

  Typed hasTag(Expr.HasTag test) {
    Typed operand = checker.expression(test.operand());
    Term answer = Checker.truth(operand.fits(checker.types.resolve(test.tag())));
    return Typed.plain(new Term.After(BOOL, operand.term(), answer), test.span());
  }

  Typed byTag(Expr.MatchByTag match) {
    Result result = checker.blocks.result(match.result());
    Typed subject = checker.expression(match.subject());
    Term chosen = null;
    for (Arm<TypeExpr.Named> arm : match.arms()) {
      boolean fits = arm.head().map(checker.types::resolve).map(subject::fits).orElse(true);
      Term body = checker.blocks.branch(arm.body(), result);
      if (fits && chosen == null) {
        chosen = body;
      }
    }
    requireDefault(match.arms().getLast());
    return chosen == null
        ? Typed.invalid(result.type(), match.span())
        : Typed.of(
            new Term.After(chosen.type(), subject.term(), chosen), result.type(), match.span());
  }

  Typed byValue(Expr.MatchByValue match) {
    Result result = checker.blocks.result(match.result());
    Typed subject = comparable(checker.expression(match.subject()));
    List<Term.Arm> arms = new ArrayList<>();
    Term.Block otherwise = null;
    for (Arm<Expr> arm : match.arms()) {
      checker.blocks.open(Frame.Kind.BRANCH, arm.span());
      Term head = arm.head().map(expr -> head(expr, subject)).orElse(null);
      Term.Block body = checker.blocks.finish(arm.body(), result);
      // Nothing after the first `default` can be reached.
      if (otherwise == null && head != null) {
        arms.add(new Term.Arm(head, body));
      } else if (otherwise == null) {
        otherwise = body;
      }
    }
    requireDefault(match.arms().getLast());
    if (otherwise == null) {
      return Typed.invalid(result.type(), match.span());
    }
    Term term = new Term.Match(otherwise.type(), subject.term(), arms, otherwise);
    return Typed.of(term, result.type(), match.span());
  }

  private Typed comparable(Typed subject) {
    if (subject.isUnknown() || Operations.isComparable(subject.base())) {
      return subject;
    }
    checker.reporter.report(
        Diagnostic.error("cannot match " + subject.describe() + " by value", subject.span())
            .withHelp("only ints, floats, bools and strings can be compared"));
    return Typed.invalid(ValueType.Basic.UNKNOWN, subject.span());
  }

  private Term head(Expr expr, Typed subject) {
    Typed head = checker.expression(expr);
    if (!subject.isUnknown()
        && !head.isUnknown()
        && Collections.disjoint(subject.types(), head.types())) {
      Diagnostic error =
          head.base() == ValueType.Basic.REGEX
              ? Reporter.expected(subject.describe(), head)
                  .withHelp(
                      "to choose by regex, match `true` against heads such as `rematch(r, s)`")
              : Reporter.mismatch(head, subject.types().iterator().next());
      checker.reporter.report(error.withRelated(subject.span(), "this is " + subject.describe()));
    }
    return head.term();
  }

  private void requireDefault(Arm<?> last) {
    if (last.head().isPresent()) {
      checker.reporter.report(
          Diagnostic.error("the match does not end with `default`", last.span())
              .withLabel("this is its last arm")
              .withHelp("add `default { ...; }` after it, for when no other arm fits"));
    }
  }
}
