package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.List;
import penta.lang.fortyone.syntax.Pattern;

/** A declared function, as its callers see it. Equal only to itself. */
public final class Routine {
  private final Pattern pattern;
  private final List<Variable> parameters;
  private final List<ValueType> parameterTypes = new ArrayList<>();
  private final ValueType output;

  Routine(Pattern pattern, List<Variable> parameters, ValueType output) {
    this.pattern = pattern;
    this.parameters = List.copyOf(parameters);
    this.output = output;
    for (Variable parameter : parameters) {
      parameterTypes.add(parameter.type());
    }
  }

  Pattern pattern() {
    return pattern;
  }

  public String name() {
    return pattern.toString();
  }

  /** Returns the parameters in the order of the pattern, which is that of a call's arguments. */
  public List<Variable> parameters() {
    return parameters;
  }

  List<ValueType> parameterTypes() {
    return parameterTypes;
  }

  public ValueType output() {
    return output;
  }
}
