package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.lang.fortyone.check.Builtin.Signature;
import penta.source.Span;

/** The functions that have one shape, and the choice among them. */
final class Overloads {
  private final Map<List<ValueType>, Routine> declared = new LinkedHashMap<>();
  private @Nullable Builtin builtin;

  /** Whether a declaration of this shape had an error, and may be the one that a call is for. */
  private boolean isIncomplete;

  void setBuiltin(Builtin builtin) {
    this.builtin = builtin;
  }

  Optional<Builtin> builtin() {
    return Optional.ofNullable(builtin);
  }

  /** Adds a function, unless there is one with the same parameter types, which is returned. */
  Optional<Routine> declare(Routine routine) {
    List<ValueType> parameters = routine.parameterTypes();
    if (parameters.contains(ValueType.Simple.UNKNOWN)) {
      isIncomplete = true;
      return Optional.empty();
    }
    return Optional.ofNullable(declared.putIfAbsent(parameters, routine));
  }

  Collection<Routine> declared() {
    return declared.values();
  }

  /** Returns how one of these functions is written. */
  Optional<String> spelling() {
    return declared.values().stream()
        .findFirst()
        .map(Routine::name)
        .or(() -> builtin().map(Builtin::spelling));
  }

  boolean isIncomplete() {
    return isIncomplete;
  }

  /**
   * Returns the best calls for some arguments: those that read the fewest one-letter strings as
   * characters, and of those the declared ones if there are any. A correct program has just one.
   */
  List<Term> bestCalls(List<Term> arguments, Span site, Types types) {
    List<Term> best = new ArrayList<>();
    int fewest = Integer.MAX_VALUE;
    for (Routine routine : candidates(arguments)) {
      int readings = readings(arguments, routine.parameterTypes());
      if (readings < fewest) {
        best.clear();
        fewest = readings;
      }
      if (readings == fewest && readings != Integer.MAX_VALUE) {
        best.add(new Term.Call(routine, read(arguments, routine.parameterTypes()), site));
      }
    }
    if (builtin != null) {
      for (Signature signature : builtin.signatures(arguments, types)) {
        if (readings(arguments, signature.parameters()) < fewest) {
          List<Term> read = read(arguments, signature.parameters());
          return List.of(new Term.Builtin(signature.operation(), read, signature.output(), site));
        }
      }
    }
    return best;
  }

  /** Looks through all the declared functions only if a one-letter literal leaves a choice. */
  private Collection<Routine> candidates(List<Term> arguments) {
    List<ValueType> types = new ArrayList<>();
    boolean hasChoice = false;
    for (Term argument : arguments) {
      types.add(argument.type());
      hasChoice |= argument.isOneLetter();
    }
    Routine exact = declared.get(types);
    if (exact != null) {
      return List.of(exact);
    }
    return hasChoice ? declared.values() : List.of();
  }

  /** Counts the strings to be read as characters. Gives the largest integer if nothing helps. */
  private static int readings(List<Term> arguments, List<ValueType> parameters) {
    int readings = 0;
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).fits(parameters.get(i))) {
        return Integer.MAX_VALUE;
      }
      readings += arguments.get(i).type() == parameters.get(i) ? 0 : 1;
    }
    return readings;
  }

  private static List<Term> read(List<Term> arguments, List<ValueType> parameters) {
    List<Term> read = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      read.add(arguments.get(i).as(parameters.get(i)));
    }
    return read;
  }
}
