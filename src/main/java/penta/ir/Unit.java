package penta.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import penta.ir.Variable.Global;

/** Functions and globals that are optimised and compiled together. */
public record Unit(String name, List<Global> globals, List<Function> functions) {
  public Unit withFunctions(List<Function> newFunctions) {
    return new Unit(name, globals, newFunctions);
  }

  public Unit mapFunctions(UnaryOperator<Function> change) {
    List<Function> changed = new ArrayList<>(functions.size());
    for (Function function : functions) {
      changed.add(change.apply(function));
    }
    return withFunctions(changed);
  }
}
