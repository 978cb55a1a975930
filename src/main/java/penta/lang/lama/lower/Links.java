package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.VOID;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.Load;
import penta.ir.Symbol;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Routine;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.runtime.Standard;

/**
 * How Lama units reach one another in the IR.
 *
 * <p>A unit exports a function that runs its top level, each public function under its own name
 * with another that makes a closure of it, and two that load and store each public variable.
 * Closures are made by the owner, so that all those of one function have the same code.
 */
public record Links(Standard standard) {
  public static final String INITIALIZER = "$init";
  public static final String CLOSURE = "$closure";
  public static final String LOAD = "$load";
  public static final String STORE = "$store";

  static List<Type> values(int count) {
    return Collections.nCopies(count, DYNAMIC);
  }

  /** The library is compiled once for each version of the language. */
  public String unitName(UnitId unit) {
    if (unit.library()) {
      return "lama" + standard.number().replace(".", "") + "." + unit.name();
    }
    // A main program's file can be called anything, but no unit that can be imported has a hyphen.
    StringBuilder name = new StringBuilder("lama.");
    unit.name().chars().forEach(c -> name.append(".;[/".indexOf(c) < 0 ? (char) c : '-'));
    return name.append('-').append(unit.ordinal()).toString();
  }

  Linkage imported(UnitId unit, String name) {
    return new Linkage.Imported(unitName(unit), name);
  }

  Node initialize(UnitId unit) {
    return callImport(unit, INITIALIZER, VOID, List.of());
  }

  Node importedClosure(UnitId unit, String function) {
    return callImport(unit, function + CLOSURE, DYNAMIC, List.of());
  }

  Node loadImported(UnitId unit, String variable) {
    return callImport(unit, variable + LOAD, DYNAMIC, List.of());
  }

  Node storeImported(UnitId unit, String variable, Node value) {
    return callImport(unit, variable + STORE, VOID, List.of(value));
  }

  private Node callImport(UnitId unit, String name, Type result, List<Node> arguments) {
    Symbol symbol = new Symbol(name, values(arguments.size()), result, imported(unit, name));
    return new Call(symbol, arguments, false, null);
  }

  static Symbol initializer() {
    return new Symbol(Routine.TOP_LEVEL, List.of(), VOID, new Linkage.Exported(INITIALIZER));
  }

  static Function exportClosure(String function, Node closure) {
    return export(function + CLOSURE, DYNAMIC, List.of(), closure);
  }

  static Function exportLoad(String variable, Node load) {
    return export(variable + LOAD, DYNAMIC, List.of(), load);
  }

  static Function exportStore(String variable, UnaryOperator<Node> store) {
    Local value = new Local("value", DYNAMIC);
    return export(variable + STORE, VOID, List.of(value), store.apply(new Load(value)));
  }

  private static Function export(String name, Type result, List<Local> parameters, Node body) {
    Symbol symbol = new Symbol(name, Ir.typesOf(parameters), result, new Linkage.Exported(name));
    return new Function(symbol, parameters, body);
  }
}
