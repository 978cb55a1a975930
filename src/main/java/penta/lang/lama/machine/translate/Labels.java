package penta.lang.lama.machine.translate;

import java.util.HashSet;
import java.util.Set;
import penta.lang.lama.unit.ExternalNames;

/** Makes up the names in one unit's code. No two labels are the same. */
final class Labels {
  /** The number of a unit's outermost scope. */
  private static final int OUTERMOST = 1;

  private final Set<String> functions = new HashSet<>();
  private int targets;
  private int scopes;
  private int lambdas;
  private int temporaries;

  /** Returns a label for a jump or a scope. No function's name starts with a digit. */
  String fresh() {
    return "L" + ++targets;
  }

  int numberScope() {
    return ++scopes;
  }

  String ofFunction(String name) {
    return unique(ExternalNames.functionLabel(name));
  }

  String ofNested(String name, int scope) {
    return unique(ExternalNames.functionLabel(name) + "_" + scope);
  }

  String ofLambda(int scope) {
    return unique("Llambda_" + lambdas++ + (scope == OUTERMOST ? "" : "_" + scope));
  }

  /** The checker names a parameter that is a pattern with a leading underscore. */
  String ofParameter(String name) {
    return name.startsWith("_") ? "__tmp" + temporaries++ : name;
  }

  /** A program may well have a function of its own called {@code lambda_0}. */
  private String unique(String wanted) {
    String label = wanted;
    while (!functions.add(label)) {
      label += "_";
    }
    return label;
  }
}
