package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import penta.ir.Node;
import penta.ir.Node.GetField;
import penta.ir.Node.Load;
import penta.ir.Node.SetField;
import penta.ir.Node.Store;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Binding;

/** Where the Lama variables that one function can see are kept. */
final class Variables {
  private final UnitLowering unit;
  private final Map<Binding.Variable, Local> locals = new HashMap<>();
  private final Map<Binding.Variable, GetField> captures = new HashMap<>();
  private final Set<Binding.Variable> mentioned = new HashSet<>();

  Variables(UnitLowering unit) {
    this.unit = unit;
  }

  Local introduce(Binding.Local variable) {
    Local local = new Local(variable.name(), DYNAMIC);
    locals.put(variable, local);
    return local;
  }

  /** Tells a debugger that a variable has got its first value. */
  void name(Binding.Variable variable, List<Node> steps) {
    unit.annotations().name(variable, this, steps);
  }

  /** Ends the scope of a variable. */
  void forget(Binding variable) {
    locals.remove(variable);
  }

  /** Keeps variables in the fields of the running closure, where assignments outlast the call. */
  void capture(List<Binding.Local> variables, Local closure, RecordType environment) {
    for (Field field : environment.fields()) {
      captures.put(variables.get(field.index()), new GetField(new Load(closure), field));
    }
  }

  boolean isInScope(Binding.Variable variable) {
    return variable instanceof Binding.Global
        || locals.containsKey(variable)
        || captures.containsKey(variable);
  }

  /** Tells whether any code lowered so far loads or stores the variable. */
  boolean isMentioned(Binding.Variable variable) {
    return mentioned.contains(variable);
  }

  Node load(Binding.Variable variable) {
    if (variable instanceof Binding.Global global) {
      return unit.load(global);
    }
    GetField captured = captures.get(variable);
    return captured != null ? captured : new Load(mention(variable));
  }

  List<Node> loadAll(List<Binding.Local> variables) {
    List<Node> values = new ArrayList<>();
    variables.forEach(variable -> values.add(load(variable)));
    return values;
  }

  Node store(Binding.Variable variable, Node value) {
    if (variable instanceof Binding.Global global) {
      return unit.store(global, value);
    }
    GetField captured = captures.get(variable);
    return captured != null
        ? new SetField(captured.object(), captured.field(), value)
        : new Store(mention(variable), value);
  }

  private Local mention(Binding.Variable variable) {
    mentioned.add(variable);
    return Objects.requireNonNull(locals.get(variable), variable.name());
  }
}
