package penta.lang.lama.check;

import static penta.lang.support.Wording.quote;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Spelling;
import penta.lang.lama.syntax.Habits;
import penta.lang.lama.syntax.Name;
import penta.lang.support.Characters;
import penta.lang.support.Damage;
import penta.lang.support.Scope;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/** The names in scope, and the errors for those that are defined twice or not at all. */
final class Names {
  final Indexing indexing;

  private final Imports imports;
  private final Damage damage;
  private final Diagnostics diagnostics;
  private final Scope<Binding> scope = new Scope<>();
  private final Set<String> importedUnits = new HashSet<>();
  private final Spelling spelling = new Spelling();

  Names(Source source, Imports imports, Damage damage, Diagnostics diagnostics) {

    this.indexing = new Indexing(diagnostics.indexer(), source, imports);
    this.imports = imports;
    this.damage = damage;
    this.diagnostics = diagnostics;
    for (Imports.Exports exports : imports.units()) {
      importedUnits.add(exports.unit().name());
      for (Binding binding : exports.bindings()) {
        scope.declare(binding.name(), binding);
      }
    }
  }

  /** Opens the outermost scope, which is never left. */
  void enterUnit() {
    scope.enter();
  }

  void enter() {
    scope.enter();
    diagnostics.indexer().enter();
  }

  void exit() {
    scope.exit();
    diagnostics.indexer().exit();
  }

  /** Defines a name in the innermost scope, which an error calls {@code place}. */
  void declare(Name name, Binding binding, String place) {
    Optional<Binding> earlier = scope.declare(name.text(), binding);
    if (earlier.isPresent()) {
      Diagnostic error =
          Diagnostic.error(quote(name.text()) + " is defined twice in this " + place, name.span())
              .withLabel("defined again here");
      diagnostics.report(
          earlier
              .get()
              .definition()
              .map(at -> error.withRelated(at, "first defined here"))
              .orElse(error));
    }
  }

  Optional<Binding> find(Name name) {
    return scope.find(name.text());
  }

  Optional<Binding> resolve(Name name) {
    Optional<Binding> binding = find(name);
    indexing.read(binding, name);
    if (binding.isEmpty() && !damage.mayHide(name.text()) && !imports.mayHide(name.text())) {
      diagnostics.report(unknown(name));
    }
    return binding;
  }

  /** Finds a function of the library, whatever the program has done with its name. */
  Binding ofLibrary(String unit, String name) {
    UnitId id = UnitId.ofLibrary(unit);
    for (Imports.Exports exports : imports.units()) {
      if (exports.unit().equals(id)) {
        for (Binding binding : exports.bindings()) {
          if (binding.name().equals(name)) {
            return binding;
          }
        }
      }
    }
    throw new IllegalStateException("the library lacks " + unit + "." + name);
  }

  private Diagnostic unknown(Name name) {
    String text = name.text();
    boolean isOperator = !Characters.isLetter(text.charAt(0)) && text.charAt(0) != '_';
    Diagnostic error =
        Diagnostic.error(
                (isOperator ? "unknown operator " : "unknown name ") + quote(text), name.span())
            .withLabel("not defined in this scope");
    Optional<Diagnostic> advised =
        imports
            .ownerOf(text)
            .flatMap(owner -> howToReach(owner, error))
            .or(() -> Habits.ofWord(text).map(error::withHelp));
    if (advised.isPresent()) {
      return advised.get();
    }
    return Wording.suggest(error, spelling.closest(text, scope.names()));
  }

  private Optional<Diagnostic> howToReach(Imports.Owner owner, Diagnostic error) {
    String unit = owner.unit().name();
    if (importedUnits.contains(unit)) {
      return owner.isPublic()
          ? Optional.empty()
          : Optional.of(
              error.withHelp("the unit " + quote(unit) + " has it, but does not make it `public`"));
    }
    String line = "import " + unit + ";";
    Diagnostic advised = error.withHelp("the unit " + quote(unit) + " has it: add `" + line + "`");
    Span top = error.span().source().span(0, 0);
    return owner.isPublic() ? Optional.of(advised.withFix(top, line + "\n")) : Optional.empty();
  }
}
