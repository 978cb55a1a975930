package penta.lang.fortyone.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.lang.support.Scope;

/** The variables in scope. Notes which of the top-level ones the functions use. */
final class Variables {
  private final Scope<Variable> scope;
  private final Set<Variable> topLevel = new HashSet<>();
  private final Set<Variable> globals = new LinkedHashSet<>();

  Variables(Map<String, Variable> inherited) {
    scope = new Scope<>(inherited);
  }

  /** Ends the top-level sentences. Their variables stay in scope, for all the functions. */
  void finishTopLevel() {
    topLevel.addAll(own().values());
  }

  Map<String, Variable> own() {
    return scope.own();
  }

  void enter() {
    scope.enter();
  }

  void exit() {
    scope.exit();
  }

  /**
   * Brings a variable into scope, and returns the one that had its name in the same scope. An
   * inherited one counts only if it has the same type, so that a session can change the type.
   */
  Optional<Variable> declare(Variable variable) {
    Optional<Variable> inherited =
        scope
            .findInherited(variable.name())
            .filter(earlier -> scope.depth() == 0 && earlier.type() == variable.type());
    return scope.declare(variable.name(), variable).or(() -> inherited);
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
