package penta.lang.lama.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import penta.ir.CompiledUnits;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.lower.Links;
import penta.lang.lama.runtime.Standard;
import penta.runtime.Closure;

/**
 * What the units of a program share during one run: the stack, the globals, the public functions.
 */
public final class Environment {
  private record Member(UnitId unit, String name) {}

  private final Standard standard;
  private final CompiledUnits library;
  private final Links links;
  private final Operators operators;
  private final CallStack calls = new CallStack();
  private final Map<Member, Variable> globals = new HashMap<>();
  private final Map<Member, Closure> functions = new HashMap<>();
  private final Map<UnitId, Procedure> topLevels = new HashMap<>();
  private final Map<String, String> tags = new HashMap<>();
  private int procedures;

  Environment(Standard standard, CompiledUnits library) {
    this.standard = standard;
    this.library = library;
    this.links = new Links(standard);
    this.operators = new Operators(standard);
  }

  public Standard standard() {
    return standard;
  }

  public Operators operators() {
    return operators;
  }

  CallStack calls() {
    return calls;
  }

  String newCodeName() {
    return Integer.toString(procedures++);
  }

  public Shape shape(String tag, int size) {
    return new Shape(tags.computeIfAbsent(tag, String::intern), size);
  }

  public Variable global(UnitId unit, String name) {
    return globals.computeIfAbsent(
        new Member(unit, name),
        _ -> unit.library() ? ofLibrary(unit, name) : new Variable.Global());
  }

  private Variable ofLibrary(UnitId unit, String name) {
    String owner = links.unitName(unit);
    return new Variable.OfLibrary(
        library.supplier(owner, name.concat(Links.LOAD)),
        library.consumer(owner, name.concat(Links.STORE)));
  }

  /** Lets other units find a function. All units do this before any looks one up. */
  public void export(UnitId unit, String name, Procedure function) {
    functions.put(new Member(unit, name), FunctionValue.of(function));
  }

  /** Returns a closure of a public or built-in function, to call. A program only gets copies. */
  public Closure function(UnitId unit, String name) {
    return functions.computeIfAbsent(
        new Member(unit, name),
        _ -> (Closure) library.supplier(links.unitName(unit), name.concat(Links.CLOSURE)).get());
  }

  public void defineTopLevel(UnitId unit, Procedure topLevel) {
    topLevels.put(unit, topLevel);
  }

  void runTopLevel(UnitId unit) {
    if (unit.library()) {
      library.action(links.unitName(unit), Links.INITIALIZER).run();
    } else {
      Procedure topLevel = Objects.requireNonNull(topLevels.get(unit), unit.name());
      Object[] ignored = Operators.zeros(topLevel.arity());
      FunctionValue.of(topLevel).apply(ignored, 0);
    }
  }
}
