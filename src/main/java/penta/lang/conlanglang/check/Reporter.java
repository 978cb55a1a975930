package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.ValueType.Basic.REGEX;
import static penta.lang.conlanglang.check.ValueType.Basic.STRING;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Spelling;
import penta.lang.support.Wording;
import penta.source.Span;

/** Reports the mistakes that many parts of the checker come across, always in the same words. */
final class Reporter {
  final Indexing indexing;
  private final Diagnostics diagnostics;
  private final Spelling spelling = new Spelling();

  Reporter(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.indexing = new Indexing(diagnostics.indexer());
  }

  static String quote(Object code) {
    return Wording.quote(code.toString());
  }

  void report(Diagnostic diagnostic) {
    diagnostics.report(diagnostic);
  }

  /** Adds a suggestion to the error for an unknown name, if one of the known names is close. */
  Diagnostic suggesting(Diagnostic error, String name, Iterable<String> known) {
    return Wording.suggest(error, spelling.closest(name, known));
  }

  void repeated(String title, Span again, Span first) {
    report(Diagnostic.error(title, again).withLabel("again here").withRelated(first, "first here"));
  }

  /** Returns the term of a value, which must fit a type for a reason that is written elsewhere. */
  Term fit(Typed value, ValueType wanted, Span origin, String reason) {
    if (!value.fits(wanted)) {
      report(mismatch(value, wanted).withRelated(origin, reason));
    }
    return value.term();
  }

  static Diagnostic mismatch(Typed value, ValueType wanted) {
    Diagnostic error = expected(quote(wanted), value);
    return remedy(value.base(), wanted).map(error::withHelp).orElse(error);
  }

  static Diagnostic expected(String wanted, Typed found) {
    return Wording.expected(wanted, found.describe(), found.span());
  }

  private static Optional<String> remedy(ValueType base, ValueType wanted) {
    String cast = "put the cast " + quote("(" + wanted + ")") + " before it";
    if (base.equals(wanted.base())) {
      return Optional.of("a tag is never added or dropped by itself; " + cast);
    }
    if (base == STRING && wanted == REGEX) {
      return Optional.of("a regex is written between double quotes");
    }
    if (base == REGEX && wanted == STRING) {
      return Optional.of("a string is written between single quotes; double quotes make a regex");
    }

    return Operations.converts(base, wanted.base()) ? Optional.of(cast) : Optional.empty();
  }
}
