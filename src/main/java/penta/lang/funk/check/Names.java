package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Spelling;
import penta.lang.support.Damage;
import penta.lang.support.Scope;
import penta.lang.support.Wording;
import penta.source.Span;

/** Knows what each name means at the checker's place, and reports those that mean nothing. */
final class Names {
  final Indexing indexing;
  private final Diagnostics diagnostics;
  private final Damage damage;
  private final Scope<Binding> scope;
  private final Spelling spelling = new Spelling();
  private boolean globalsReady;

  Names(Map<String, Binding> inherited, Diagnostics diagnostics, Damage damage) {
    this.scope = new Scope<>(inherited);
    this.diagnostics = diagnostics;
    this.damage = damage;
    this.indexing = new Indexing(diagnostics.indexer());
    scope.enter();
  }

  void enter() {
    diagnostics.indexer().enter();
    scope.enter();
  }

  void exit() {
    diagnostics.indexer().exit();
    scope.exit();
  }

  /** Notes that the initialisers of the globals are behind, so that globals may be mentioned. */
  void allowGlobals() {
    globalsReady = true;
  }

  void declare(Binding binding) {
    Optional<Binding> other = scope.declare(binding.name(), binding);
    if (other.isPresent()) {
      // Global functions are declared before global variables, wherever they stand.
      boolean inOrder = other.get().span().start() < binding.span().start();
      Binding first = inOrder ? other.get() : binding;
      Binding second = inOrder ? binding : other.get();
      diagnostics.report(
          Diagnostic.error(Wording.quote(binding.name()) + " is declared twice", second.span())
              .withLabel("declared again here")
              .withRelated(first.span(), "first declared here"));
    }
  }

  Optional<Binding> find(String name) {
    return scope.find(name);
  }

  boolean isOutermost() {
    return scope.depth() == 1;
  }

  /** Tells whether a name means what an earlier entry of a session has defined. */
  boolean isInherited(String name) {
    return scope.findInherited(name).isPresent();
  }

  Map<String, Binding> own() {
    return scope.own();
  }

  /** Returns the built-in that a name means, unless a declaration hides it. */
  Optional<Builtin> builtin(String name) {
    return find(name).isPresent()
        ? Optional.empty()
        : Optional.ofNullable(Builtin.BY_NAME.get(name));
  }

  /** Returns what a name that {@code user} mentions stands for, or reports why it cannot. */
  Optional<Binding> resolve(String name, Span span, Routine user) {
    Binding binding = find(name).orElse(null);
    if (binding == null) {
      reportUnknown(name, span);
    } else if (binding.isGlobal() && !globalsReady) {
      diagnostics.report(
          Diagnostic.error("the initialiser of a global cannot use " + Wording.quote(name), span)
              .withRelated(binding.span(), "this is a global too")
              .withHelp("globals can only be used in the bodies of functions"));
    } else if (binding.isBeingDeclared()) {
      diagnostics.report(
          Diagnostic.error(Wording.quote(name) + " is used in its own declaration", span)
              .withRelated(binding.span(), "its scope already begins here")
              .withHelp("give one of the two variables another name"));
    } else {
      user.noteMention(binding);
      diagnostics.indexer().read(binding.span(), span);
      return Optional.of(binding);
    }
    return Optional.empty();
  }

  /** Returns the declared name that {@code name} may be a slip for. */
  Optional<String> closest(String name) {
    return spelling.closest(name, scope.names());
  }

  private void reportUnknown(String name, Span span) {
    if (Builtin.BY_NAME.containsKey(name)) {
      diagnostics.report(
          Diagnostic.error("the built-in " + Wording.quote(name) + " can only be called", span)
              .withHelp("to use it as a value, wrap the call in a function literal"));
    } else if (!damage.mayHide(name)) {
      Diagnostic error =
          Diagnostic.error("unknown name " + Wording.quote(name), span).withLabel("not declared");
      Optional<String> meant = closest(name).or(() -> closestPredeclared(name));
      diagnostics.report(Wording.suggest(error, meant));
    }
  }

  private Optional<String> closestPredeclared(String name) {
    List<String> candidates = new ArrayList<>(List.of("print", "true", "false"));
    candidates.addAll(new TreeSet<>(Builtin.BY_NAME.keySet()));
    return spelling.closest(name, candidates);
  }
}
