package penta.lang.lama.check;

import static penta.lang.support.Wording.quote;

import penta.diagnostic.Diagnostic;
import penta.lang.lama.syntax.Block;
import penta.lang.lama.syntax.Expr;
import penta.source.Span;

/** The wording of the errors for an expression that cannot give what its position wants. */
final class Misplaced {
  private static final String VALUE_NEEDED = "a value is needed here";
  private static final String TARGETS =
      "the left of `:=` must be a variable, or an element `a [i]`";

  private Misplaced() {}

  static Diagnostic skip(Span span) {
    return Diagnostic.error("`skip` has no value", span).withLabel(VALUE_NEEDED);
  }

  static Diagnostic loop(Span keyword) {
    return Diagnostic.error("a loop has no value", keyword)
        .withLabel(VALUE_NEEDED)
        .withHelp("put a value after it: `(" + keyword.text() + " ... od; value)`");
  }

  static Diagnostic ifWithoutElse(Span keyword, Position position) {
    return position == Position.TARGET
        ? Diagnostic.error("cannot assign to an `if` without `else`", keyword)
            .withHelp("add an `else` branch that says what to assign otherwise")
        : Diagnostic.error("an `if` without `else` has no value", keyword)
            .withLabel(VALUE_NEEDED)
            .withHelp("add an `else` branch that gives the value otherwise");
  }

  static Diagnostic emptyScope(Block block, Position position) {
    return position == Position.TARGET
        ? Diagnostic.error("cannot assign to a scope without an expression", block.span())
            .withHelp(TARGETS)
        : Diagnostic.error("a scope without an expression has no value", block.span())
            .withLabel(VALUE_NEEDED);
  }

  static Diagnostic notATarget(Expr expr) {
    String what =
        switch (expr) {
          case Expr.IntLiteral _, Expr.StringLiteral _ -> "a constant";
          case Expr.Call _, Expr.DotCall _ -> "the result of a call";
          case Expr.Binary binary -> "the result of " + quote(binary.operator().name().text());
          case Expr.Negation _ -> "the result of `-`";
          case Expr.Sexp _ -> "an S-expression";
          case Expr.Array _ -> "an array";
          case Expr.ListOf _ -> "a list";
          default -> "this expression";
        };
    String help =
        switch (expr) {
          case Expr.Sexp(_, var fields, _) when fields.isEmpty() ->
              "a word that starts with a capital is a tag; a variable's name starts with a small"
                  + " letter";
          case Expr.Sexp _, Expr.Array _, Expr.ListOf _ -> "to take a value apart, use `case`";
          default -> TARGETS;
        };
    return Diagnostic.error("cannot assign to " + what, expr.span()).withHelp(help);
  }

  static Diagnostic notAVariable(Binding binding, Span use) {
    String what = binding instanceof Binding.Native ? "the built-in " : "the function ";
    Diagnostic error = Diagnostic.error("cannot assign to " + what + quote(binding.name()), use);
    return binding
        .definition()
        .map(at -> error.withRelated(at, "defined here"))
        .orElse(error)
        .withHelp("only a variable can change: `var " + binding.name() + " = ...;`");
  }
}
