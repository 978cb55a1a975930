package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.BOOL;
import static penta.lang.conlanglang.check.ValueType.Basic.FLOAT;
import static penta.lang.conlanglang.check.ValueType.Basic.INT;
import static penta.lang.conlanglang.check.ValueType.Basic.REGEX;
import static penta.lang.conlanglang.check.ValueType.Basic.STRING;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.LinkedHashSet;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.ValueType.ListOf;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Operator;
import penta.lang.conlanglang.syntax.TypeExpr;
import penta.source.Span;

/** Checks operators and casts. Both look only at the base of an operand. */
final class Operations {

  private final Checker checker;

  Operations(Checker checker) {
    this.checker = checker;
  }

  /** Tells whether a cast leads from one base to another. */
  static boolean converts(ValueType from, ValueType to) {
    if (to == STRING) {
      return isNumber(from) || from == BOOL || from == REGEX;
    }
    return isNumber(from) && isNumber(to);
  }

  static boolean isComparable(ValueType base) {
    return isNumber(base) || base == BOOL || base == STRING;
  }

  private static boolean isNumber(ValueType base) {
    return base == INT || base == FLOAT;
  }

  Typed cast(Expr.Cast cast) {
    Set<ValueType> targets = targets(cast);
    ValueType base = targets.iterator().next().base();
    Typed operand = checker.expression(cast.operand());
    if (operand.base().equals(base)) {
      return new Typed(operand.term(), targets, cast.span());
    }
    if (base != UNKNOWN && !operand.isUnknown() && !converts(operand.base(), base)) {
      String title =
          "cannot cast " + operand.describe() + " to " + quote(targets.iterator().next());
      checker.reporter.report(
          Diagnostic.error(title, cast.span()).withHelp(insteadOfCast(operand.base(), base)));
    }
    return new Typed(new Term.Convert(base, operand.term(), cast.span()), targets, cast.span());
  }

  private Set<ValueType> targets(Expr.Cast cast) {
    Set<ValueType> targets = new LinkedHashSet<>();
    boolean isSound = true;
    for (TypeExpr name : cast.types()) {
      ValueType type = checker.types.resolve(name);
      ValueType base = (targets.isEmpty() ? type : targets.iterator().next()).base();
      if (isSound && type != UNKNOWN && !type.base().equals(base)) {
        checker.reporter.report(
            Diagnostic.error("the types of a cast must have the same base", name.span())
                .withLabel("has the base " + quote(type.base()))
                .withRelated(cast.types().getFirst().span(), "has the base " + quote(base)));
      }
      isSound &= type != UNKNOWN && type.base().equals(base);
      targets.add(type);
    }
    return isSound ? targets : Set.of(UNKNOWN);
  }

  private static String insteadOfCast(ValueType from, ValueType to) {
    if (from == STRING && isNumber(to)) {
      return "no cast reads a number from a string; go through its digits with `sfold`";
    }
    if (from instanceof ListOf && (to instanceof ListOf || to == STRING)) {
      return "go through the list with `lfold`, and cast each element";
    }
    return "casts lead between `int` and `float`, and from those, `bool` and `regex` to `string`";
  }

  Typed negation(Expr.Negation negation) {
    Typed operand = checker.expression(negation.operand());
    return negate(operand, isNumber(operand.base()), "a number after `-`", negation.span());
  }

  Typed not(Expr.Not not) {
    Typed operand = checker.expression(not.operand());
    return negate(operand, operand.base() == BOOL, "a `bool` after `!`", not.span());
  }

  private Typed negate(Typed operand, boolean isSuitable, String wanted, Span span) {
    if (isSuitable) {
      return new Typed(new Term.Negate(operand.base(), operand.term()), operand.types(), span);
    }
    if (!operand.isUnknown()) {
      checker.reporter.report(Reporter.expected(wanted, operand));
    }
    return Typed.invalid(UNKNOWN, span);
  }

  Typed binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    Typed left = checker.expression(binary.left());
    Typed right = checker.expression(binary.right());
    if (!left.base().equals(right.base()) || !takes(operator, left.base())) {
      if (!left.isUnknown() && !right.isUnknown()) {
        reportOperands(binary, left, right);
      }
      return Typed.invalid(operator.compares() ? BOOL : UNKNOWN, binary.span());
    }
    ValueType type = operator.compares() ? BOOL : left.base();
    Term term = new Term.Binary(type, operator, left.term(), right.term(), binary.symbol());
    return new Typed(term, operator.compares() ? Set.of(BOOL) : left.types(), binary.span());
  }

  private static boolean takes(Operator operator, ValueType base) {
    return switch (operator) {
      case MULTIPLY, DIVIDE, REMAINDER, ADD, SUBTRACT -> isNumber(base);
      case CONCATENATE -> base == STRING || base instanceof ListOf;
      case LESS, GREATER, EQUAL -> isComparable(base);
      case AND, OR -> base == BOOL;
    };
  }

  private void reportOperands(Expr.Binary binary, Typed left, Typed right) {
    String symbol = quote(binary.symbol().text());
    String title = "cannot apply " + symbol + " to " + left.describe() + " and " + right.describe();
    checker.reporter.report(
        Diagnostic.error(title, binary.symbol())
            .withRelated(left.span(), left.describe())
            .withRelated(right.span(), right.describe())
            .withHelp(advice(binary.operator(), left.base(), right.base())));
  }

  private static String advice(Operator operator, ValueType left, ValueType right) {
    boolean hasString = left == STRING || right == STRING;
    if (isNumber(left) && isNumber(right) && takes(operator, left)) {
      return "nothing converts by itself; cast one side with `(float)` or `(int)`";
    }
    if (operator == Operator.ADD && (hasString || left instanceof ListOf)) {
      return "strings and lists are joined with `^`";
    }
    if (hasString && (left == REGEX || right == REGEX)) {
      return "a string is written between single quotes; double quotes make a regex";
    }
    if (operator == Operator.CONCATENATE
        && hasString
        && (converts(left, STRING) || converts(right, STRING))) {
      return "put the cast `(string)` before the other side";
    }
    return switch (operator) {
      case MULTIPLY, DIVIDE, REMAINDER, ADD, SUBTRACT -> "it takes two ints or two floats";
      case CONCATENATE -> "it takes two strings, or two lists of the same type";
      case LESS, GREATER, EQUAL -> "it takes two ints, two floats, two bools or two strings";
      case AND, OR -> "it takes two bools";
    };
  }
}
