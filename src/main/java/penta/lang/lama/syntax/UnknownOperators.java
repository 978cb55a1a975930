package penta.lang.lama.syntax;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;

/**
 * Keeps the uses of operators that are not in scope until the whole file is read, because the best
 * explanation is often a definition further down.
 */
final class UnknownOperators {
  private final Notations notations;
  private final List<Name> uses = new ArrayList<>();
  private final Map<String, Name> definitions = new HashMap<>();
  private boolean excused;

  UnknownOperators(Notations notations) {
    this.notations = notations;
  }

  void used(Name operator) {
    uses.add(operator);
  }

  void defined(Name operator) {
    definitions.put(operator.text(), operator);
  }

  /** Notes that an import has failed, which might have brought any operator. */
  void excuse() {
    excused = true;
  }

  List<Diagnostic> errors() {
    List<Diagnostic> errors = new ArrayList<>();
    if (!excused) {
      for (Name use : uses) {
        errors.add(explain(use));
      }
    }
    return errors;
  }

  private Diagnostic explain(Name use) {
    Diagnostic error = Diagnostic.error("unknown operator " + quote(use.text()), use.span());
    Name definition = definitions.get(use.text());
    if (definition != null) {
      return error
          .withLabel("not in scope here")
          .withRelated(definition.span(), "it is defined here")
          .withHelp("an operator can be used from its definition to the end of that scope");
    }
    Optional<String> unit = notations.unitExporting(use.text());
    if (unit.isPresent()) {
      return error.withHelp(
          "the unit " + quote(unit.get()) + " has it: add `import " + unit.get() + ";`");
    }
    return Habits.ofOperator(use.text()).map(error::withHelp).orElse(error);
  }
}
