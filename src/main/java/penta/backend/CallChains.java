package penta.backend;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.ir.Contents;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Box;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.GetField;
import penta.ir.Node.If;
import penta.ir.Node.Load;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Relation;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Local;
import penta.runtime.TailCalls;

/**
 * Replaces tail calls by the protocol of {@link TailCalls}.
 *
 * <p>Every function that a tail call can reach gets a last parameter, the length of the chain, and
 * every call of one a last argument. That includes all exports and the code of every {@code
 * FUNCTION}, whose callers cannot know what they call.
 */
public final class CallChains {
  private static final Primitive DEFER =
      Primitive.of(TailCalls.class, "defer", DYNAMIC, FUNCTION, Ir.DYNAMICS);
  private static final Primitive DEFER_INT =
      Primitive.of(TailCalls.class, "deferInt", INT64, FUNCTION, Ir.DYNAMICS);
  private static final Primitive SETTLE =
      Primitive.of(TailCalls.class, "settle", DYNAMIC, DYNAMIC, INT32);
  private static final Primitive SETTLE_INT =
      Primitive.of(TailCalls.class, "settleInt", INT64, INT64, INT32);
  private static final Node NO_CHAIN = Ir.int32(0);

  private final Map<Symbol, Convention> closureCodes = new HashMap<>();
  private final Set<Symbol> tailCallers = new HashSet<>();
  private final Set<Symbol> tailCallees = new HashSet<>();

  /** Every cycle of known functions has one of these, so only they need to watch the chain. */
  private final Set<Symbol> cycleHeads = new HashSet<>();

  private final Map<Symbol, Symbol> chained = new HashMap<>();
  private final List<Function> functions = new ArrayList<>();

  private CallChains() {}

  public static Unit run(Unit unit) {
    CallChains pass = new CallChains();
    unit.functions().forEach(pass::survey);
    unit.functions().forEach(pass::rewrite);
    return unit.withFunctions(pass.functions);
  }

  private void survey(Function function) {
    for (NewClosure made : function.contents().closures()) {
      if (made.type() == FUNCTION) {
        closureCodes.put(made.code(), made.convention());
      }
    }
    if (function.contents().anyCall(Trees::isTailCall)) {
      tailCallers.add(function.symbol());
    }
    for (Node node : function.contents().calls()) {
      if (node instanceof Call call && call.tail()) {
        tailCallees.add(call.callee());
        if (tailCallers.contains(call.callee())) {
          cycleHeads.add(call.callee());
        }
      }
    }
  }

  private boolean takesChain(Symbol symbol) {
    return !(symbol.linkage() instanceof Linkage.Internal)
        || closureCodes.containsKey(symbol)
        || tailCallees.contains(symbol);
  }

  private Symbol withChain(Symbol symbol) {
    return chained.computeIfAbsent(
        symbol, _ -> symbol.withParameters(Trees.append(symbol.parameters(), INT32)));
  }

  private void rewrite(Function function) {
    Symbol symbol = function.symbol();
    if (!takesChain(symbol)) {
      functions.add(withChainedCalls(function, NO_CHAIN));
      return;
    }
    Local chain = new Local("chain", INT32);
    Node body = withChainedCalls(function, new Load(chain)).body();
    boolean isClosureCode = closureCodes.containsKey(symbol);
    if (isClosureCode ? tailCallers.contains(symbol) : cycleHeads.contains(symbol)) {
      Node limit = Ir.int32(TailCalls.LONGEST_CHAIN);
      Node tooLong = new Compare(Relation.GREATER, new Load(chain), limit);
      Node defer = isClosureCode ? deferClosure(function) : deferKnown(function);
      body = new If(symbol.result(), tooLong, defer, body);
    }
    functions.add(
        new Function(withChain(symbol), Trees.append(function.parameters(), chain), body));
  }

  private Function withChainedCalls(Function function, Node chain) {
    Contents contents = function.contents();
    boolean changes = !contents.closures().isEmpty() || contents.anyCall(this::passesChain);
    return changes ? function.rewrite(node -> call(node, chain)) : function;
  }

  private boolean passesChain(Node node) {
    return switch (node) {
      case Call call -> takesChain(call.callee());
      case CallClosure call -> !(call.callee().type() instanceof Type.Closure);
      default -> false;
    };
  }

  private Node call(Node node, Node chain) {
    Node passed = Trees.isTailCall(node) ? Ir.binary(Operator.ADD, chain, Ir.int32(1)) : NO_CHAIN;
    Node call =
        switch (node) {
          case Call(Symbol callee, List<Node> arguments, _, var span) when passesChain(node) ->
              new Call(withChain(callee), Trees.append(arguments, passed), false, span);
          case CallClosure(Type type, Node callee, List<Node> arguments, _, var span)
              when passesChain(node) ->
              new CallClosure(type, callee, Trees.append(arguments, passed), false, span);
          case NewClosure(Symbol code, Convention convention, Node environment)
              when takesChain(code) ->
              new NewClosure(withChain(code), convention, environment);
          default -> node;
        };
    return Trees.isTailCall(node)
        ? Ir.call(node.type() == INT64 ? SETTLE_INT : SETTLE, null, call, chain)
        : call;
  }

  /** Defers the running closure itself, with the arguments that it was given. */
  private Node deferClosure(Function code) {
    List<Node> given = Ir.loads(code.parameters());
    Node arguments =
        closureCodes.get(code.symbol()) instanceof Convention.Variadic
            ? given.getLast()
            : new ArrayOf(Ir.DYNAMICS, Trees.rest(given));
    return Ir.call(DEFER, null, new Cast(FUNCTION, given.getFirst()), arguments);
  }

  /** Defers a new {@link Closure} that has captured the arguments and makes the call again. */
  private Node deferKnown(Function function) {
    Symbol symbol = function.symbol();
    RecordType saved = new RecordType("deferred");
    Local self = new Local("self", saved);
    Local chain = new Local("chain", INT32);
    List<Node> arguments = new ArrayList<>();
    for (Local parameter : function.parameters()) {
      Field field = saved.addField(parameter.name(), parameter.type());
      arguments.add(new GetField(new Load(self), field));
    }
    arguments.add(new Load(chain));
    boolean integer = symbol.result() == INT64;
    Node call = new Call(withChain(symbol), arguments, false, null);
    Symbol resume = new Symbol(symbol.name(), List.of(saved, INT32), DYNAMIC, Linkage.INTERNAL);
    functions.add(new Function(resume, List.of(self, chain), integer ? new Box(call) : call));
    Node environment = new NewRecord(saved, Ir.loads(function.parameters()));
    Node closure = new NewClosure(resume, new Convention.Counted(0, false), environment);
    return Ir.call(integer ? DEFER_INT : DEFER, null, closure, new ArrayOf(Ir.DYNAMICS, List.of()));
  }
}
