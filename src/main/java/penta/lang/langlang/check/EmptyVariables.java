package penta.lang.langlang.check;

import static penta.lang.support.Wording.quote;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Spelling;
import penta.lang.langlang.syntax.Expr;
import penta.lang.support.Characters;
import penta.lang.support.Wording;
import penta.source.Span;

/**
 * The names that are used before they are assigned. Each has one error, at its first use, which is
 * held back so that it can also show an assignment that comes too late.
 */
final class EmptyVariables {
  private static final List<String> KEYWORDS = List.of("print", "readint", "readlang");

  private final Spelling spelling = new Spelling();
  private final Map<String, Diagnostic> errors = new LinkedHashMap<>();
  private final Set<String> awaitingAssignment = new HashSet<>();

  void noteUse(Expr.Name name, Iterable<String> assigned) {
    if (awaitingAssignment.add(name.text())) {
      errors.put(name.text(), error(name, assigned));
    }
  }

  void noteAssignment(Expr.Name name) {
    if (awaitingAssignment.remove(name.text())) {
      errors.computeIfPresent(
          name.text(),
          (_, error) -> error.withRelated(name.span(), "its first assignment is here"));
    }
  }

  Collection<Diagnostic> errors() {
    return errors.values();
  }

  private Diagnostic error(Expr.Name name, Iterable<String> assigned) {
    Diagnostic error =
        Diagnostic.error("Empty Variable: " + name.text(), name.span())
            .withLabel("nothing has been assigned to this yet");
    if (runsIntoCapitalOrDigit(name.span())) {
      return error.withHelp(
          "a name has only the letters `a` to `z`, so this one ends after " + quote(name.text()));
    }
    return Wording.suggest(
        error,
        spelling.closest(name.text(), assigned).or(() -> spelling.closest(name.text(), KEYWORDS)));
  }

  /** {@code myInput} reads as {@code my I nput}, and {@code print l1} as {@code print l 1}. */
  private static boolean runsIntoCapitalOrDigit(Span name) {
    String text = name.source().text();
    char next = name.end() < text.length() ? text.charAt(name.end()) : ' ';
    return Characters.isUpper(next) || Characters.isDigit(next);
  }
}
