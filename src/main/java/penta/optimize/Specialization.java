package penta.optimize;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.ir.Function;
import penta.ir.Ir;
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
import penta.ir.Node.Loop;
import penta.ir.Node.NewClosure;
import penta.ir.Node.Sequence;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;

/**
 * Gives the type {@code INT64} to every place that {@link IntegerInference} finds to hold only
 * integers, and makes a copy of a function for each instance that is called.
 */
final class Specialization {
  private final IntegerInference inference;
  private final Map<Global, Global> globals = new LinkedHashMap<>();
  private final Map<Instance, Symbol> symbols = new HashMap<>();
  private final Deque<Instance> unwritten = new ArrayDeque<>();

  private Specialization(Unit unit) {
    inference = new IntegerInference(unit);
    for (Global global : unit.globals()) {
      boolean integer = inference.factOf(global).holds();
      globals.put(global, integer ? new Global(global.name(), INT64) : global);
    }
  }

  static Unit run(Unit unit) {
    if (!hasBoxes(unit)) {
      return unit;
    }
    Specialization pass = new Specialization(unit);
    for (Function function : unit.functions()) {
      if (function.symbol().linkage() instanceof Linkage.Exported) {
        pass.symbolOf(pass.inference.entryOf(function.symbol()));
      }
    }
    List<Function> functions = new ArrayList<>();
    while (!pass.unwritten.isEmpty()) {
      functions.add(pass.new Copy(pass.unwritten.remove()).function());
    }
    return new Unit(unit.name(), List.copyOf(pass.globals.values()), functions);
  }

  private static boolean hasBoxes(Unit unit) {
    for (Function function : unit.functions()) {
      if (function.contents().hasBoxes()) {
        return true;
      }
    }
    return false;
  }

  private Symbol symbolOf(Instance instance) {
    Symbol symbol = symbols.get(instance);
    if (symbol == null) {
      symbol = specialize(instance);
      symbols.put(instance, symbol);
      unwritten.add(instance);
    }
    return symbol;
  }

  private static Symbol specialize(Instance instance) {
    Symbol general = instance.function().symbol();
    List<Type> parameters = new ArrayList<>(general.parameters());
    for (int i = 0; i < parameters.size(); i++) {
      if (instance.takesInteger(i)) {
        parameters.set(i, INT64);
      }
    }
    Type result = instance.result().holds() ? INT64 : general.result();
    return parameters.equals(general.parameters()) && result.equals(general.result())
        ? general
        : new Symbol(general.name(), parameters, result, Linkage.INTERNAL);
  }

  /** Writes the function of one instance. Boxes move outwards, to where a value has to be one. */
  private final class Copy {
    private final Instance instance;
    private final Map<Local, Local> locals = new HashMap<>();
    private final Map<Label, Label> labels = new HashMap<>();

    Copy(Instance instance) {
      this.instance = instance;
    }

    Function function() {
      Symbol symbol = symbolOf(instance);
      List<Local> parameters = new ArrayList<>();
      List<Node> body = new ArrayList<>();
      for (Local original : instance.function().parameters()) {
        Local local = local(original);
        if (instance.takesInteger(parameters.size()) && local.type() == DYNAMIC) {
          // It arrives as an integer, but the body assigns something else to it.
          Local passed = new Local(local.name(), INT64);
          body.add(new Declare(local, new Box(new Load(passed))));
          parameters.add(passed);
        } else {
          parameters.add(local);
        }
      }
      body.add(rewrite(instance.function().body(), instance.result().holds()));
      return new Function(symbol, parameters, Ir.sequence(body));
    }

    /**
     * Rewrites a node; if {@code unboxed}, a dynamic one that is known to be an integer to that.
     */
    private Node rewrite(Node node, boolean unboxed) {
      return switch (node) {
        case Box(Node operand) -> integer(operand(operand), unboxed);
        case Load(Variable variable) -> retyped(node, new Load(variable(variable)), unboxed);
        case Declare(Local local, Node value) -> new Declare(local(local), stored(local, value));
        case Store(Variable variable, Node value) ->
            new Store(variable(variable), stored(variable, value));
        case Call call -> retyped(node, call(call), unboxed);
        case NewClosure closure -> {
          symbolOf(inference.entryOf(closure.code()));
          yield Trees.mapChildren(node, this::operand);
        }
        case Sequence sequence -> sequence(sequence, unboxed);
        case If(Type type, Node condition, Node then, Node otherwise) ->
            new If(
                typeOf(type, unboxed),
                operand(condition),
                rewrite(then, unboxed),
                rewrite(otherwise, unboxed));
        case Block(Label label, Node body) -> {
          Label renamed = new Label(label.name(), typeOf(label.type(), unboxed));
          labels.put(label, renamed);
          yield new Block(renamed, rewrite(body, unboxed && label.type() == DYNAMIC));
        }
        case Break(Label label, Node value) -> {
          Label renamed = Objects.requireNonNull(labels.get(label));
          yield new Break(renamed, rewrite(value, !renamed.type().equals(label.type())));
        }
        case Switch _, Loop _ -> Trees.mapChildren(node, child -> rewrite(child, false));
        default -> Trees.mapChildren(node, this::operand);
      };
    }

    /** Rewrites a node whose parent wants it to keep its type. */
    private Node operand(Node node) {
      return node.type() == DYNAMIC && isInteger(node)
          ? new Box(rewrite(node, true))
          : rewrite(node, false);
    }

    private boolean isInteger(Node node) {
      return node.type() == NEVER
          || switch (node) {
            case Box _ -> true;
            case Load(Variable variable) -> inference.factOf(instance, variable).holds();
            case Call call -> {
              Instance target = instance.targetOf(call);
              yield target != null && target.result().holds();
            }
            case Sequence(_, List<Node> items) -> isInteger(items.getLast());
            case If(_, _, Node then, Node otherwise) -> isInteger(then) && isInteger(otherwise);
            case Block(Label label, _) -> instance.factOf(label).holds();
            default -> false;
          };
    }

    private Node sequence(Sequence sequence, boolean unboxed) {
      List<Node> items = new ArrayList<>();
      for (Node item : sequence.items()) {
        items.add(rewrite(item, unboxed && items.size() == sequence.items().size() - 1));
      }
      return new Sequence(typeOf(sequence.type(), unboxed), items);
    }

    private Node call(Call call) {
      Instance target = instance.targetOf(call);
      List<Node> arguments = new ArrayList<>();
      for (Node argument : call.arguments()) {
        boolean unboxed = target != null && target.takesInteger(arguments.size());
        arguments.add(unboxed ? rewrite(argument, true) : operand(argument));
      }
      Symbol callee = target == null ? call.callee() : symbolOf(target);
      return new Call(callee, arguments, call.tail(), call.span());
    }

    private Node stored(Variable variable, Node value) {
      return rewrite(value, inference.factOf(instance, variable).holds());
    }

    private Variable variable(Variable variable) {
      return switch (variable) {
        case Local local -> local(local);
        case Global global -> globals.getOrDefault(global, global);
      };
    }

    private Local local(Local local) {
      return instance.factOf(local).holds()
          ? locals.computeIfAbsent(local, _ -> new Local(local.name(), INT64))
          : local;
    }
  }

  private static Type typeOf(Type type, boolean unboxed) {
    return unboxed && type == DYNAMIC ? INT64 : type;
  }

  private static Node retyped(Node original, Node rewritten, boolean unboxed) {
    return rewritten.type().equals(original.type()) ? rewritten : integer(rewritten, unboxed);
  }

  private static Node integer(Node value, boolean unboxed) {
    return unboxed ? value : new Box(value);
  }
}
