package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.syntax.Expr;
import penta.lang.lama.syntax.Grammar;
import penta.lang.lama.syntax.Pat;
import penta.source.Span;

/** Expands {@code lazy}, {@code eta} and {@code syntax} into lambdas and calls of the library. */
final class Expansions {
  private final Checker checker;

  Expansions(Checker checker) {
    this.checker = checker;
  }

  /** {@code lazy e} is {@code makeLazy (fun () {e})}. */
  Term lazy(Expr.Lazy expr) {
    Span span = expr.keyword();
    Term thunk =
        checker.scopes.lambda(
            "<lazy>", List.of(), span, _ -> checker.expressions.value(expr.operand()));
    return call("Lazy", "makeLazy", span, thunk);
  }

  /** {@code eta e} is {@code fun (x) {e (x)}}. */
  Term eta(Expr.Eta expr) {
    Span span = expr.keyword();
    return checker.scopes.lambda(
        "<eta>",
        List.of(new Pat.Wildcard(span)),
        span,
        parameters -> {
          Term function = checker.expressions.value(expr.operand());
          return new Term.Call(function, List.of(new Term.Name(parameters.getFirst(), span)), span);
        });
  }

  Term parser(Grammar grammar) {
    return switch (grammar) {
      case Grammar.Embedded(var parser, _) -> checker.expressions.value(parser);
      case Grammar.Repeated(var once, var repetition, var span) ->
          combinator(combinatorFor(repetition), span, parser(once));
      case Grammar.Choice choice -> choice(choice);
    };
  }

  private static String combinatorFor(Grammar.Repetition repetition) {
    return switch (repetition) {
      case ZERO_OR_MORE -> "rep0";
      case ONE_OR_MORE -> "rep";
      case OPTIONAL -> "opt";
    };
  }

  /** {@code a | b | c} is {@code alt (a, alt (b, c))}. */
  private Term choice(Grammar.Choice choice) {
    List<Term> parsers = new ArrayList<>();
    for (Grammar.Alternative alternative : choice.alternatives()) {
      parsers.add(items(alternative, 0, new ArrayList<>()));
    }
    Term result = parsers.removeLast();
    for (Term earlier : parsers.reversed()) {
      result = combinator("alt", earlier.span(), earlier, result);
    }
    return result;
  }

  /**
   * {@code x=p REST} is {@code seq (p, fun (x) {REST})}, and a last item with its action is {@code
   * ["", p] @@ fun (x) {action}}.
   *
   * @param kept the parameters that hold the values of the items so far that have no minus
   */
  private Term items(Grammar.Alternative alternative, int index, List<Binding.Local> kept) {
    Grammar.Item item = alternative.items().get(index);
    Span span = item.span();
    boolean isLast = index == alternative.items().size() - 1;
    Term parser = parser(item.parser());
    Term rest =
        checker.scopes.lambda(
            "<syntax>",
            List.of(item.pattern().orElse(new Pat.Wildcard(span))),
            span,
            parameters -> {
              if (!item.omitted()) {
                kept.add(parameters.getFirst());
              }
              return isLast ? action(alternative, kept) : items(alternative, index + 1, kept);
            });
    if (!isLast) {
      return combinator("seq", span, parser, rest);
    }
    return combinator(
        "@@", span, new Term.Array(List.of(new Term.Text("", span), parser), span), rest);
  }

  private Term action(Grammar.Alternative alternative, List<Binding.Local> kept) {
    if (alternative.action().isPresent()) {
      return checker.scopes.block(alternative.action().get(), Position.VALUE);
    }
    List<Term> values = new ArrayList<>(kept.size());
    for (Binding.Local value : kept) {
      values.add(checker.expressions.use(value, alternative.span()));
    }
    return values.size() == 1 ? values.getFirst() : new Term.Array(values, alternative.span());
  }

  private Term combinator(String name, Span span, Term... arguments) {
    return call("Ostap", name, span, arguments);
  }

  private Term call(String unit, String name, Span span, Term... arguments) {
    Term function = new Term.Name(checker.names.ofLibrary(unit, name), span);
    return new Term.Call(function, List.of(arguments), span);
  }
}
