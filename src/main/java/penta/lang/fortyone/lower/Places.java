package penta.lang.fortyone.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Store;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.ir.Type;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.lang.fortyone.check.Routine;
import penta.lang.fortyone.check.Variable;
import penta.lang.fortyone.lower.Value.Parts;

/** Knows the IR variables of each variable of the program, and the symbol of each function. */
final class Places {
  private final Representation representation;
  private final Map<Variable, List<? extends penta.ir.Variable>> variables = new HashMap<>();
  private final Map<Routine, Symbol> symbols = new HashMap<>();
  private final List<Global> globals = new ArrayList<>();
  private final Global outputDecimal = new Global("output", Numbers.DECIMAL);

  Places(Representation representation) {
    this.representation = representation;
    globals.add(outputDecimal);
  }

  /** Returns the globals that have been added since the last call. */
  List<Global> takeGlobals() {
    List<Global> taken = new ArrayList<>(globals);
    globals.clear();
    return taken;
  }

  /** Returns where a function that outputs a number leaves the decimal part for its caller. */
  Global outputDecimal() {
    return outputDecimal;
  }

  Symbol symbolOf(Routine routine) {
    return symbols.computeIfAbsent(routine, this::newSymbol);
  }

  private Symbol newSymbol(Routine routine) {
    List<Type> parameters = new ArrayList<>();
    for (Variable parameter : routine.parameters()) {
      parameters.addAll(representation.partsOf(parameter.type()));
    }
    Type result = representation.firstPartOf(routine.output());
    return new Symbol(routine.name(), parameters, result, Linkage.INTERNAL);
  }

  void addGlobal(Variable variable) {
    List<Global> parts = new ArrayList<>();
    for (Type part : representation.partsOf(variable.type())) {
      parts.add(new Global(variable.name(), part));
    }
    globals.addAll(parts);
    variables.put(variable, parts);
  }

  List<Local> addLocal(Variable variable) {
    List<Local> parts = new ArrayList<>();
    for (Type part : representation.partsOf(variable.type())) {
      parts.add(new Local(variable.name(), part));
    }
    variables.put(variable, parts);
    return parts;
  }

  /** Gives a variable its first value. All but the globals come into being here. */
  void define(Variable variable, Parts value, Steps steps) {
    if (variables.containsKey(variable)) {
      assign(variable, value, steps);
      return;
    }
    List<Local> parts = addLocal(variable);
    for (int i = 0; i < parts.size(); i++) {
      steps.add(new Declare(parts.get(i), value.nodes().get(i)));
    }
  }

  void assign(Variable variable, Parts value, Steps steps) {
    List<? extends penta.ir.Variable> parts = partsOf(variable);
    for (int i = 0; i < parts.size(); i++) {
      steps.add(new Store(parts.get(i), value.nodes().get(i)));
    }
  }

  Parts read(Variable variable) {
    List<Node> loads = new ArrayList<>();
    for (penta.ir.Variable part : partsOf(variable)) {
      loads.add(new Load(part));
    }
    return new Parts(loads);
  }

  private List<? extends penta.ir.Variable> partsOf(Variable variable) {
    return Objects.requireNonNull(variables.get(variable), variable.name());
  }
}
