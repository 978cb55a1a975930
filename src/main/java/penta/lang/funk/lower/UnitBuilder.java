package penta.lang.funk.lower;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.Cast;
import penta.ir.Node.GetField;
import penta.ir.Node.Load;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Notes;
import penta.ir.Polls;
import penta.ir.RecordType;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.lang.funk.check.Routine;
import penta.source.Span;

/**
 * Collects the functions and globals of the program's one unit, and knows what all of it shares.
 */
final class UnitBuilder {
  private final Strategy strategy;
  private final Notes notes;
  private final Captures captures;
  private final boolean parallel;
  private final List<Function> functions = new ArrayList<>();
  private final List<Global> globals = new ArrayList<>();
  private final Map<Routine, Code> codes = new HashMap<>();
  private final Map<Routine, Symbol> wrappers = new HashMap<>();
  private int blockSites;
  private boolean hasTasks;

  UnitBuilder(Strategy strategy, Notes notes) {
    // A debugger follows one thread, and the program does the same on one.
    this.parallel = strategy.parallel() && notes == Notes.NONE;
    this.notes = notes;
    this.strategy = strategy;
    this.captures = new Captures(parallel);
  }

  /** Learns of routines, before any of them is lowered. */
  void analyse(List<Routine> routines) {
    captures.add(routines);
    for (Routine routine : routines) {
      hasTasks |= parallel && routine.kind() == Routine.Kind.BLOCK;
    }
  }

  Captures captures() {
    return captures;
  }

  Notes notes() {
    return notes;
  }

  /** A debugger can read a variable that the program has done with, so nothing moves out of one. */
  Transfers transfersIn(Routine routine) {
    return new Transfers(routine, captures, strategy.elidesCopies(), notes == Notes.NONE);
  }

  /** Tells whether the program may run on several threads. */
  boolean hasTasks() {
    return hasTasks;
  }

  /** Returns what a loop or a function must do first, so that its thread can be stopped. */
  Node poll(@Nullable Span span) {
    return hasTasks ? Polls.at(span) : Ir.NOTHING;
  }

  int newBlockSite() {
    return blockSites++;
  }

  Code codeOf(Routine routine) {
    return codes.computeIfAbsent(routine, _ -> Code.of(routine, captures));
  }

  /** Returns a function value that calls a global function without state. */
  Node valueOfPlain(Routine routine) {
    Code code = codeOf(routine);
    Symbol wrapper = wrappers.computeIfAbsent(routine, _ -> wrap(code));
    return new NewClosure(
        wrapper, Types.INSTANCE_CONVENTION, new NewRecord(code.environment(), List.of()));
  }

  private Symbol wrap(Code code) {
    List<Local> parameters = new ArrayList<>();
    code.symbol().parameters().forEach(type -> parameters.add(new Local("argument", type)));
    Node call = new Call(code.symbol(), Ir.loads(parameters), false, null);
    return define(
        code.symbol().name(),
        Trees.prepend(new Local("self", code.environment()), parameters),
        call);
  }

  /** Evaluates arguments now, and returns a closure that makes the call and boxes its result. */
  Node deferredCall(Symbol code, List<Node> arguments) {
    RecordType record = new RecordType(code.name());
    Local self = new Local("self", record);
    List<Node> fields = new ArrayList<>();
    for (Type parameter : code.parameters()) {
      fields.add(new GetField(new Load(self), record.addField("argument", parameter)));
    }
    Node result = new Cast(DYNAMIC, Ir.anyValue(new Call(code, fields, false, null)));
    Symbol entry = define(code.name(), List.of(self), result);
    return new NewClosure(
        entry, new Convention.Counted(0, false), new NewRecord(record, arguments));
  }

  /** Adds a function that nothing calls yet. Its result has the type of its body. */
  Symbol define(String name, List<Local> parameters, Node body) {
    Symbol symbol = new Symbol(name, Ir.typesOf(parameters), body.type(), Linkage.INTERNAL);
    add(new Function(symbol, parameters, body));
    return symbol;
  }

  void add(Function function) {
    functions.add(function);
  }

  Cell newGlobal(String name, Type type) {
    Global global = new Global(name, type);
    globals.add(global);
    return new Cell.InVariable(global);
  }

  /** Makes a unit of what has been added since the last call. */
  Unit build(String name) {
    Unit unit = new Unit(name, List.copyOf(globals), List.copyOf(functions));
    globals.clear();
    functions.clear();
    return unit;
  }
}
