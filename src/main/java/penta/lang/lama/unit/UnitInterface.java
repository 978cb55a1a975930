package penta.lang.lama.unit;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.syntax.ExportedOperator;

/**
 * All that is needed of a unit to check its importers and to initialise it in turn.
 *
 * @param imports as in {@link CheckedUnit}
 * @param members the public names, in source order
 */
public record UnitInterface(
    UnitId id, List<UnitId> imports, List<Member> members, List<ExportedOperator> operators) {

  /** A public name. */
  public sealed interface Member {
    String name();
  }

  /** A public variable. */
  public record Variable(String name) implements Member {}

  /** A public function, or an operator by its spelling. */
  public record Function(String name, int arity) implements Member {}

  public static UnitInterface of(CheckedUnit unit) {
    List<Member> members = new ArrayList<>();
    for (Definition definition : unit.body().definitions()) {
      if (definition.binding() instanceof Binding.Global global && global.isPublic()) {
        members.add(new Variable(global.name()));
      } else if (definition.binding() instanceof Binding.Function function && function.isPublic()) {
        members.add(new Function(function.name(), function.arity()));
      }
    }
    return new UnitInterface(unit.id(), unit.imports(), List.copyOf(members), unit.operators());
  }

  /** Makes the bindings by which one importer knows the public names. */
  List<Binding> bindings() {
    List<Binding> bindings = new ArrayList<>(members.size());
    for (Member member : members) {
      bindings.add(
          switch (member) {
            case Variable(var name) -> Binding.Global.imported(name, id);
            case Function(var name, var arity) -> Binding.Function.imported(name, arity, id);
          });
    }
    return bindings;
  }
}
