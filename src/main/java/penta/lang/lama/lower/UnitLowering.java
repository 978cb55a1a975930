package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.GetField;
import penta.ir.Node.Load;
import penta.ir.Node.Store;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.RecordType.Field;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Routine;
import penta.lang.lama.runtime.Standard;

/**
 * Lowers one unit: makes its globals, and the IR functions that its Lama functions need.
 *
 * <p>Lama copies a named function's captured variables anew at every mention. So a call of one
 * needs no closure: it passes the copies as extra arguments, ahead of the others. Only a function
 * that is used as a value gets closure code as well. Each is lowered when first asked for.
 */
final class UnitLowering {
  private final CheckedUnit unit;
  private final Links links;
  private final Operations operations;
  private final Annotations annotations;
  private final Map<Binding.Global, Global> globals = new LinkedHashMap<>();
  private final Map<Binding.Function, Routine> routines = new HashMap<>();
  private final Map<Binding.Function, Symbol> callees = new HashMap<>();
  private final Map<Routine, ClosureCode> closureCodes = new HashMap<>();
  private final Deque<Supplier<Function>> unwritten = new ArrayDeque<>();

  private UnitLowering(CheckedUnit unit, Standard standard, Notes notes) {
    this.unit = unit;
    this.links = new Links(standard);
    this.operations = new Operations(standard);
    this.annotations = new Annotations(notes);
  }

  /** Lowers a unit that others import, and whose top level they run. */
  static Unit lowerImported(CheckedUnit unit, Standard standard, Notes notes) {

    UnitLowering lowering = new UnitLowering(unit, standard, notes);
    unit.body().definitions().forEach(lowering::export);
    return lowering.lower(Links.initializer(), List.of());
  }

  /** Lowers the unit that is the program, whose top level runs after {@code prologue}. */
  static Unit lowerMain(CheckedUnit unit, Standard standard, Notes notes, List<Node> prologue) {
    return new UnitLowering(unit, standard, notes)
        .lower(Program.entry(Routine.TOP_LEVEL), prologue);
  }

  static Unit lowerEntry(CheckedUnit unit, Standard standard, List<Node> prologue) {
    UnitLowering lowering = new UnitLowering(unit, standard, Notes.NONE);
    unit.body().definitions().forEach(lowering::export);
    return lowering.lower(Program.entry(Routine.TOP_LEVEL), prologue);
  }

  private Unit lower(Symbol topLevel, List<Node> prologue) {
    Node body = new TermLowering(this, new Variables(this)).lower(unit.body(), Position.EFFECT);
    List<Function> functions = new ArrayList<>();
    functions.add(new Function(topLevel, List.of(), Ir.sequence(Trees.append(prologue, body))));
    while (!unwritten.isEmpty()) {
      functions.add(unwritten.remove().get());
    }
    return new Unit(links.unitName(unit.id()), List.copyOf(globals.values()), functions);
  }

  private void export(Definition definition) {
    switch (definition.binding()) {
      case Binding.Function function when function.isPublic() -> {
        callee(function);
        unwritten.add(() -> Links.exportClosure(function.name(), closure(function, List.of())));
      }
      case Binding.Global variable when variable.isPublic() -> {
        unwritten.add(() -> Links.exportLoad(variable.name(), load(variable)));
        unwritten.add(() -> Links.exportStore(variable.name(), value -> store(variable, value)));
      }
      default -> {}
    }
  }

  Links links() {
    return links;
  }

  Annotations annotations() {
    return annotations;
  }

  Operations operations() {
    return operations;
  }

  /**
   * Only version 1.30 insists on the right number of arguments. In 1.10, real programs pass too
   * many, and leave out those that a function never looks at.
   */
  boolean countsArguments() {
    return links.standard() == Standard.V1_30;
  }

  Node load(Binding.Global variable) {
    return variable.unit().equals(unit.id())
        ? new Load(global(variable))
        : links.loadImported(variable.unit(), variable.name());
  }

  Node store(Binding.Global variable, Node value) {
    return variable.unit().equals(unit.id())
        ? new Store(global(variable), value)
        : links.storeImported(variable.unit(), variable.name(), value);
  }

  private Global global(Binding.Global variable) {
    return globals.computeIfAbsent(variable, _ -> new Global(variable.name(), DYNAMIC));
  }

  void define(Definition.Function function) {
    routines.put(function.binding(), function.routine());
  }

  /** Returns the IR function that takes a function's captured values and then its arguments. */
  Symbol callee(Binding.Function function) {
    return callees.computeIfAbsent(function, this::newCallee);
  }

  private Symbol newCallee(Binding.Function function) {
    String name = function.name();
    boolean own = function.unit().equals(unit.id());
    Linkage linkage = own ? ownLinkage(function) : links.imported(function.unit(), name);
    List<Type> parameters = Links.values(function.captures().size() + function.arity());
    Symbol symbol = new Symbol(name, parameters, DYNAMIC, linkage);
    if (own) {
      unwritten.add(() -> takingCaptures(symbol, routineOf(function)));
    }
    return symbol;
  }

  private static Linkage ownLinkage(Binding.Function function) {
    return function.isPublic() ? new Linkage.Exported(function.name()) : Linkage.INTERNAL;
  }

  /** Makes a closure of a named function. */
  Node closure(Binding.Function function, List<Node> captured) {
    if (!function.unit().equals(unit.id())) {
      return links.importedClosure(function.unit(), function.name());
    }
    Routine routine = routineOf(function);
    return routine.assignsCaptures()
        ? closure(routine, captured)
        : closureCode(routine, code -> forwarding(code, callee(function))).newClosure(captured);
  }

  /** Makes a closure whose code keeps the captured variables in the closure itself. */
  Node closure(Routine routine, List<Node> captured) {
    return closureCode(routine, code -> keepingCaptures(code, routine)).newClosure(captured);
  }

  private ClosureCode closureCode(
      Routine routine, java.util.function.Function<ClosureCode, Function> definition) {
    return closureCodes.computeIfAbsent(
        routine,
        _ -> {
          int arity = routine.parameters().size();
          int required = countsArguments() ? arity : routine.neededParameters();
          Convention convention = new Convention.Counted(arity, required, !countsArguments());
          ClosureCode code = ClosureCode.of(routine.name(), Links.values(arity), convention);
          routine.captures().forEach(each -> code.environment().addField(each.name(), DYNAMIC));
          unwritten.add(() -> definition.apply(code));
          return code;
        });
  }

  private Routine routineOf(Binding.Function function) {
    return Objects.requireNonNull(routines.get(function), function.name());
  }

  private Function takingCaptures(Symbol symbol, Routine routine) {
    Variables variables = new Variables(this);
    List<Local> parameters = new ArrayList<>();
    routine.captures().forEach(captured -> parameters.add(variables.introduce(captured)));
    return function(symbol, parameters, variables, routine);
  }

  private Function keepingCaptures(ClosureCode code, Routine routine) {
    Variables variables = new Variables(this);
    Local self = new Local("closure", code.environment());
    variables.capture(routine.captures(), self, code.environment());
    return function(code.symbol(), List.of(self), variables, routine);
  }

  private Function function(
      Symbol symbol, List<Local> leading, Variables variables, Routine routine) {
    List<Local> parameters = new ArrayList<>(leading);
    routine.parameters().forEach(parameter -> parameters.add(variables.introduce(parameter)));
    List<Node> body = new ArrayList<>();
    annotations.enter(routine, variables, body);
    body.add(new TermLowering(this, variables).statement(routine.body(), Position.TAIL));
    return new Function(symbol, parameters, Ir.sequence(body));
  }

  private static Function forwarding(ClosureCode code, Symbol callee) {
    return code.define(
        given -> {
          List<Node> arguments = new ArrayList<>();
          for (Field field : code.environment().fields()) {
            arguments.add(new GetField(given.getFirst(), field));
          }
          arguments.addAll(Trees.rest(given));
          return new Call(callee, arguments, true, null);
        });
  }
}
