package penta.lang.fortyone.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import penta.lang.support.Scope;

/** The variables in scope. Notes which of the top-level ones the functions use. */
final class Variables {
  private final Scope<Variable> scope = new Scope<>();
  private final Set<Variable> topLevel = new HashSet<>();
  private final Set<Variable> globals = new LinkedHashSet<>();

  /** Ends the top-level sentences. Their variables stay in scope, for all the functions. */
  void finishTopLevel() {
    for (String name : scope.names()) {
      scope.find(name).ifPresent(topLevel::add);
    }
  }

  void enter() {
    scope.enter();
  }

  void exit() {
    scope.exit();
  }

  /** Brings a variable into scope, and returns the one that had its name in the same scope. */
  Optional<Variable> declare(Variable variable) {
    return scope.declare(variable.name(), variable);
  }

  Optional<Variable> use(String name) {
    Optional<Variable> found = scope.find(name);
    if (found.isPresent() && topLevel.contains(found.get())) {
      globals.add(found.get());
    }
    return found;
  }

  Iterable<String> names() {
    return scope.names();
  }

  List<Variable> globals() {
    return List.copyOf(globals);
  }
}
