package penta.lang.conlanglang.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The functions that every program has. */
public enum Builtin {
  SPRINT(1, "string"),
  SSIZE(1, "string"),
  SFOLD(3, "function, start, string"),
  REMATCH(2, 3, "regex, string[, offset]"),
  RESUB(4, "regex, string, replacement, group"),
  LADD(2, 3, "list, element[, position]"),
  LREMOVE(1, 2, "list[, position]"),
  LGET(1, 2, "list[, position]"),
  LMEM(2, "list, element"),
  LSIZE(1, "list"),
  LFOLD(3, "function, start, list"),
  LMAP(2, "function, list"),
  DADD(3, "dict, key, value"),
  DREMOVE(2, "dict, key"),
  DGET(2, "dict, key"),
  DMEM(2, "dict, key"),
  DSIZE(1, "dict"),
  DFOLD(3, "function, start, dict"),
  DMAP(2, "function, dict"),
  DKEYS(1, "dict");

  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin builtin : values()) {
      BY_NAME.put(builtin.toString(), builtin);
    }
  }

  final int leastArguments;
  final int mostArguments;
  private final String parameters;

  Builtin(int arguments, String parameters) {
    this(arguments, arguments, parameters);
  }

  Builtin(int leastArguments, int mostArguments, String parameters) {
    this.leastArguments = leastArguments;
    this.mostArguments = mostArguments;
    this.parameters = parameters;
  }

  static Optional<Builtin> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Tells whether this is a fold or a map, whose first argument is a function. */
  boolean traverses() {
    return this == SFOLD || this == LFOLD || this == LMAP || this == DFOLD || this == DMAP;
  }

  String usage() {
    return this + "(" + parameters + ")";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
