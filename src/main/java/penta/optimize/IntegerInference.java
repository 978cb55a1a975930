package penta.optimize;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.NEVER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.ir.Function;
import penta.ir.Label;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Box;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.Declare;
import penta.ir.Node.If;
import penta.ir.Node.Load;
import penta.ir.Node.NewClosure;
import penta.ir.Node.Sequence;
import penta.ir.Node.Store;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.ir.Variable;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;

/**
 * Finds the dynamic variables, parameters and results that only ever hold integers.
 *
 * <p>It begins by claiming so of every place, and lets each value that may be something else refute
 * the {@link Fact}s that it flows to. A function is looked at once for each pattern of integer
 * arguments that it is called with, so one caller that passes a list costs the others nothing.
 */
final class IntegerInference {
  /** Past this many instances of a function, further callers share the one that assumes nothing. */
  private static final int MOST_INSTANCES = 6;

  private final NumericUses uses;
  private final Map<Symbol, Function> functions = new HashMap<>();
  private final Map<Symbol, Map<BitSet, Instance>> instances = new HashMap<>();
  private final Map<Global, Fact> globals = new HashMap<>();
  private final Deque<Instance> unvisited = new ArrayDeque<>();
  private final Deque<CallSite> unresolved = new ArrayDeque<>();

  /** Where values go that nothing is claimed of. */
  private final Fact anything = new Fact();

  IntegerInference(Unit unit) {
    uses = new NumericUses(unit);
    anything.refute();
    unit.functions().forEach(function -> functions.put(function.symbol(), function));
    for (Function function : unit.functions()) {
      if (function.symbol().linkage() instanceof Linkage.Exported) {
        entryOf(function.symbol());
      }
    }
    // Calls wait their turn, so that few instances are made for claims that are about to fall.
    while (!unvisited.isEmpty() || !unresolved.isEmpty()) {
      if (unvisited.isEmpty()) {
        unresolved.remove().resolve();
      } else {
        Instance instance = unvisited.remove();
        flow(instance, instance.function().body(), instance.result());
      }
    }
  }

  /** Returns the instance that unknown code calls, which keeps the function's signature. */
  Instance entryOf(Symbol symbol) {
    Instance instance = instanceOf(symbol, new BitSet());
    instance.result().refute();
    return instance;
  }

  Fact factOf(Instance instance, Variable variable) {
    return switch (variable) {
      case Local local -> instance.factOf(local);
      case Global global -> factOf(global);
    };
  }

  Fact factOf(Global global) {
    return global.type() == DYNAMIC ? globals.computeIfAbsent(global, _ -> new Fact()) : anything;
  }

  private Instance instanceOf(Symbol symbol, BitSet integerParameters) {
    Map<BitSet, Instance> known = instances.computeIfAbsent(symbol, _ -> new HashMap<>());
    boolean tooMany = known.size() >= MOST_INSTANCES && !known.containsKey(integerParameters);
    BitSet key = tooMany ? new BitSet() : integerParameters;
    Instance instance = known.get(key);
    if (instance == null) {
      instance = new Instance(Objects.requireNonNull(functions.get(symbol)), key);
      known.put(key, instance);
      unvisited.add(instance);
    }
    return instance;
  }

  /** Records what happens inside {@code node}, and that its value goes to {@code target}. */
  private void flow(Instance in, Node node, Fact target) {
    switch (node) {
      case Box(Node operand) -> flow(in, operand, anything);
      case Load(Variable variable) -> factOf(in, variable).supports(target);
      case Declare(Local local, Node value) -> flow(in, value, in.factOf(local));
      case Store(Variable variable, Node value) -> flow(in, value, factOf(in, variable));
      case Call call when functions.containsKey(call.callee()) -> addCall(in, call, target);
      case Sequence(_, List<Node> items) -> {
        for (int i = 0; i < items.size(); i++) {
          flow(in, items.get(i), i == items.size() - 1 ? target : anything);
        }
      }
      case If(_, Node condition, Node then, Node otherwise) -> {
        flow(in, condition, anything);
        flow(in, then, target);
        flow(in, otherwise, target);
      }
      case Block(Label label, Node body) -> {
        in.factOf(label).supports(target);
        flow(in, body, in.factOf(label));
      }
      case Break(Label label, Node value) -> flow(in, value, in.factOf(label));
      default -> opaque(in, node, target);
    }
  }

  private void opaque(Instance in, Node node, Fact target) {
    if (node instanceof NewClosure closure) {
      entryOf(closure.code());
    }
    if (node.type() != NEVER) {
      target.refute();
    }
    Trees.forEachChild(node, child -> flow(in, child, anything));
  }

  private void addCall(Instance caller, Call call, Fact target) {
    CallSite site = new CallSite(caller, call, target);
    for (int i = 0; i < call.arguments().size(); i++) {
      boolean open =
          call.callee().parameters().get(i) == DYNAMIC && uses.isNumeric(call.callee(), i);
      Fact argument = open ? new Fact() : anything;
      flow(caller, call.arguments().get(i), argument);
      site.arguments.add(argument);
    }
    site.schedule();
    site.arguments.forEach(argument -> argument.whenRefuted(site::schedule));
  }

  /**
   * A call, which moves to a more general instance whenever an argument proves to be no integer.
   */
  private final class CallSite {
    private final Instance caller;
    private final Call call;
    private final Fact target;
    private final List<Fact> arguments = new ArrayList<>();
    private boolean scheduled;

    CallSite(Instance caller, Call call, Fact target) {
      this.caller = caller;
      this.call = call;
      this.target = target;
    }

    void schedule() {
      if (!scheduled) {
        scheduled = true;
        unresolved.add(this);
      }
    }

    void resolve() {
      scheduled = false;
      BitSet integers = new BitSet();
      for (int i = 0; i < arguments.size(); i++) {
        integers.set(i, arguments.get(i).holds());
      }
      Instance callee = instanceOf(call.callee(), integers);
      caller.setTarget(call, callee);
      if (call.type() != NEVER) {
        callee.result().supports(target);
      }
      if (call.tail()) {
        // Boxing the result would be work after the call.
        caller.result().supports(callee.result());
      }
    }
  }
}
