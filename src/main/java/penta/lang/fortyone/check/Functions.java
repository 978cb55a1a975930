package penta.lang.fortyone.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** All the functions of a program, built-in and declared, by the keys of their shapes. */
final class Functions {
  private final Map<String, Overloads> byShape = new LinkedHashMap<>();

  Functions() {
    for (Builtin builtin : Builtin.all()) {
      open(Shape.keyOf(builtin.spelling())).setBuiltin(builtin);
    }
  }

  /** Adds a function, unless it repeats an earlier one, which is returned. */
  Optional<Routine> declare(Routine routine) {
    return open(Shape.keyOf(routine.pattern())).declare(routine);
  }

  /** Adds those of some earlier functions that none here has replaced. */
  void inherit(Map<String, Overloads> earlier) {
    earlier.forEach((key, overloads) -> overloads.declared().forEach(open(key)::declare));
  }

  Optional<Overloads> withShape(String key) {
    return Optional.ofNullable(byShape.get(key));
  }

  /** Returns the function whose pattern is just these words. */
  Optional<Routine> withoutParameters(String words) {
    Overloads overloads = byShape.get(words);
    return overloads == null || overloads.declared().isEmpty()
        ? Optional.empty()
        : Optional.of(overloads.declared().iterator().next());
  }

  Map<String, Overloads> byShape() {
    return byShape;
  }

  private Overloads open(String key) {
    return byShape.computeIfAbsent(key, _ -> new Overloads());
  }
}
