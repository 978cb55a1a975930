package penta.lang.lama.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;

import java.util.ArrayList;
import java.util.List;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Compare;
import penta.ir.Node.If;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Store;
import penta.ir.Relation;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.library.Builtins;
import penta.lang.lama.runtime.Standard;

/**
 * Makes the unit that holds the built-in variables, and the built-in functions and operators as
 * values. A direct call does not come here, but goes straight to the runtime.
 */
final class StdUnit {
  private final List<Global> globals = new ArrayList<>();
  private final List<Function> functions = new ArrayList<>();

  private StdUnit() {}

  static Unit lower(Standard standard) {
    StdUnit unit = new StdUnit();
    Operations operations = new Operations(standard);
    for (BinaryOperator operator : BinaryOperator.values()) {
      ClosureCode code = counted(operator.spelling(), 2);
      unit.export(code, code.define(in -> operations.binary(operator, in.get(1), in.get(2), null)));
    }
    Builtins.std().forEach(unit::add);
    Builtins.internal().forEach(unit::add);
    return new Unit(new Links(standard).unitName(UnitId.STD), unit.globals, unit.functions);
  }

  private void add(Builtin builtin) {
    switch (builtin.form()) {
      case VARIABLE -> variable(builtin);
      case FUNCTION -> {
        ClosureCode code = counted(builtin.name(), builtin.parameters().size());
        export(code, code.define(in -> Operations.builtin(builtin, Trees.rest(in), null)));
      }
      case VARIADIC_FUNCTION -> {
        ClosureCode code =
            ClosureCode.of(builtin.name(), List.of(Ir.DYNAMICS), Convention.VARIADIC);
        export(code, code.define(in -> variadic(builtin, in.getLast())));
      }
    }
  }

  /** This unit has no top level to run, so a variable gives the runtime's value until assigned. */
  private void variable(Builtin builtin) {
    Global assigned = new Global("assigned", BOOL);
    Global value = new Global(builtin.name(), DYNAMIC);
    globals.addAll(List.of(assigned, value));
    Node initial = Operations.builtin(builtin, List.of(), null);
    Node load = new If(DYNAMIC, new Load(assigned), new Load(value), initial);
    functions.add(Links.exportLoad(builtin.name(), load));
    functions.add(
        Links.exportStore(
            builtin.name(),
            given -> Ir.sequence(new Store(value, given), new Store(assigned, Ir.TRUE))));
  }

  private static ClosureCode counted(String name, int arity) {
    return ClosureCode.of(name, Links.values(arity), new Convention.Counted(arity, true));
  }

  private static Node variadic(Builtin builtin, Node all) {
    int fixed = builtin.parameters().size();
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < fixed; i++) {
      arguments.add(Ir.element(all, Ir.int32(i)));
    }
    arguments.add(Ir.call(Primitives.ARGUMENTS_FROM, null, all, Ir.int32(fixed)));
    return new If(
        DYNAMIC,
        new Compare(Relation.LESS, new Length(all), Ir.int32(fixed)),
        Operations.failArgumentCount(builtin.name(), fixed, new Length(all), null),
        Operations.builtin(builtin, arguments, null));
  }

  private void export(ClosureCode code, Function definition) {
    functions.add(definition);
    functions.add(Links.exportClosure(code.symbol().name(), code.newClosure(List.of())));
  }
}
