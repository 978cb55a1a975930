package penta.lang.tiny.check;

import static penta.lang.support.Wording.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Spelling;
import penta.index.Indexer;
import penta.lang.support.Scope;
import penta.lang.support.Wording;
import penta.lang.tiny.syntax.Expr.Name;
import penta.source.Span;

/** The names that are in scope, and what each use so far has meant. */
final class Names {
  private final Diagnostics diagnostics;
  private final Indexer indexer;
  private final Scope<Binding> scope = new Scope<>();
  private final Spelling spelling = new Spelling();
  private final Map<Name, Name> definitions = new HashMap<>();

  Names(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.indexer = diagnostics.indexer();
  }

  void enter(Span block) {
    scope.enter();
    indexer.enter();
    indexer.cover(block);
  }

  void exit() {
    indexer.exit();
    scope.exit();
  }

  void declare(Binding binding) {
    Name name = binding.name();
    Optional<Binding> earlier = scope.declare(name.text(), binding);
    if (earlier.isPresent()) {
      diagnostics.report(
          Diagnostic.error(quote(name.text()) + " is defined twice", name.span())
              .withRelated(earlier.get().name().span(), "first defined here"));
    }
  }

  /** Returns what a use stands for, or reports that it stands for nothing. */
  Optional<Binding> resolve(Name use) {
    Optional<Binding> binding = scope.find(use.text());
    binding.ifPresentOrElse(
        found -> definitions.put(use, found.name()), () -> diagnostics.report(unknown(use)));
    return binding;
  }

  private Diagnostic unknown(Name use) {
    Diagnostic error = Diagnostic.error("unknown name " + quote(use.text()), use.span());
    return Wording.suggest(error, spelling.closest(use.text(), scope.names()));
  }

  Map<Name, Name> definitions() {
    return definitions;
  }
}
