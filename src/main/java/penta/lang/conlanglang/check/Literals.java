package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.REGEX;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.regex.RegexParser;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.TypeExpr;
import penta.regex.MalformedPattern;
import penta.source.Span;

/** Checks the literals of regexes, lists and dictionaries. */
final class Literals {
  private final Checker checker;

  Literals(Checker checker) {
    this.checker = checker;
  }

  Typed regex(Expr.RegexLiteral regex) {
    String text = regex.text();
    try {
      RegexParser.parse(text);
    } catch (MalformedPattern fault) {
      int afterQuote = regex.span().start() + 1;
      int start = afterQuote + text.offsetByCodePoints(0, fault.start());
      int end = afterQuote + text.offsetByCodePoints(0, fault.end());
      checker.reporter.report(
          Diagnostic.error("malformed regex", regex.span().source().span(start, end))
              .withLabel(fault.problem())
              .withHelp(fault.help()));
    }
    return Typed.plain(new Term.Quoted(REGEX, text), regex.span());
  }

  Typed list(Expr.ListLiteral list) {
    ValueType element = checker.types.resolveMember(list.element());
    List<Term> elements = new ArrayList<>();
    for (Expr expr : list.elements()) {
      elements.add(member(expr, element, list.element(), "elements"));
    }
    return Types.listOf(element) instanceof ValueType.ListOf type
        ? Typed.plain(new Term.NewList(type, elements), list.span())
        : Typed.invalid(UNKNOWN, list.span());
  }

  Typed dictionary(Expr.DictionaryLiteral dictionary) {
    ValueType key = checker.types.resolve(dictionary.key());
    ValueType value = checker.types.resolveMember(dictionary.value());
    Map<Object, Span> seen = new HashMap<>();
    List<Term> keys = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    for (Expr.Entry entry : dictionary.entries()) {
      Term keyTerm = member(entry.key(), key, dictionary.key(), "keys");
      Span span = entry.key().span();
      Optional<Span> first =
          spelling(entry.key(), keyTerm).map(each -> seen.putIfAbsent(each, span));
      if (first.isPresent()) {
        checker.reporter.repeated(
            "the key " + quote(span.text()) + " is given twice", span, first.get());
      }
      keys.add(keyTerm);
      values.add(member(entry.value(), value, dictionary.value(), "values"));
    }
    return Types.dictionaryOf(key, value) instanceof ValueType.DictionaryOf type
        ? Typed.plain(new Term.NewDictionary(type, keys, values), dictionary.span())
        : Typed.invalid(UNKNOWN, dictionary.span());
  }

  private Term member(Expr expr, ValueType type, TypeExpr declared, String role) {
    String reason = "the type of the " + role;
    return checker.reporter.fit(checker.expression(expr), type, declared.span(), reason);
  }

  /** Returns what makes two keys plainly the same: a literal's value, or a variable's name. */
  private static Optional<Object> spelling(Expr key, Term term) {
    return switch (key) {
      case Expr.IntLiteral _, Expr.FloatLiteral _, Expr.BoolLiteral _ -> Optional.of(term);
      case Expr.StringLiteral _, Expr.RegexLiteral _ -> Optional.of(term);
      case Expr.Name(String name, _) -> Optional.of(name);
      default -> Optional.empty();
    };
  }
}
