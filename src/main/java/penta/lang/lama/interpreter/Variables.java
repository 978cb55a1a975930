package penta.lang.lama.interpreter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.lang.lama.check.Binding;
import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.Variable;

/** Decides where one function keeps its variables, so that no name is looked up while it runs. */
final class Variables {
  private final Environment environment;
  private final Map<Binding.Local, Variable> places = new HashMap<>();
  private int slotsInUse;
  private int frameSize;

  Variables(Environment environment, List<Binding.Local> parameters, List<Binding.Local> captures) {
    this.environment = environment;
    for (Binding.Local variable : captures) {
      places.put(variable, new Variable.Captured(places.size()));
    }
    parameters.forEach(this::allocate);
  }

  Environment environment() {
    return environment;
  }

  /** Gives a variable the next free slot. */
  int allocate(Binding.Local variable) {
    places.put(variable, new Variable.Slot(slotsInUse));
    frameSize = Math.max(frameSize, slotsInUse + 1);
    return slotsInUse++;
  }

  int slotsInUse() {
    return slotsInUse;
  }

  /** Ends a scope, so that the next can use its slots. */
  void freeFrom(int slot) {
    slotsInUse = slot;
  }

  int frameSize() {
    return frameSize;
  }

  Variable find(Binding.Variable variable) {
    return switch (variable) {
      case Binding.Global global -> environment.global(global.unit(), global.name());
      case Binding.Local local -> Objects.requireNonNull(places.get(local), local.name());
    };
  }

  Variable[] findAll(List<Binding.Local> variables) {
    Variable[] found = new Variable[variables.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = find(variables.get(i));
    }
    return found;
  }
}
