package penta.backend.jvm.prepare;

import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Contents;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.SetField;
import penta.ir.Primitive;
import penta.ir.RecordType.Field;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Local;
import penta.runtime.Closure;

/** Passes arguments in arrays where there are too many to pass one by one. */
final class WideCalls {
  /** A method has 255 parameter slots, and a {@code long} or {@code double} takes two. */
  private static final int MOST_SLOTS = 255;

  private static final Primitive APPLY_PACKED =
      Primitive.of(Closure.class, "applyPacked", DYNAMIC, FUNCTION, Ir.DYNAMICS, INT32);

  /** The code of closures that take their arguments as one array, between record and chain. */
  private final Map<Symbol, Symbol> packedCodes = new HashMap<>();

  private final Map<Symbol, Symbol> wideFunctions = new HashMap<>();

  private WideCalls() {}

  static Unit run(Unit unit) {
    WideCalls pass = new WideCalls();
    return unit.mapFunctions(
            each -> hasWideNode(each.contents()) ? each.rewrite(pass::narrow) : each)
        .mapFunctions(pass::unpackParameters);
  }

  private static boolean hasWideNode(Contents contents) {
    return contents.anyCall(WideCalls::isWide)
        || Trees.anyOf(contents.closures(), WideCalls::isWide)
        || Trees.anyOf(contents.records(), WideCalls::isWide);
  }

  private static boolean isWide(Node node) {
    return switch (node) {
      case Call call -> isWide(call.callee().parameters());
      case CallClosure call ->
          !(call.callee().type() instanceof Type.Closure)
              && call.arguments().size() - 1 > Closure.MOST_DIRECT_ARGUMENTS;
      case NewClosure(_, Convention.Counted counted, _) ->
          counted.arity() > Closure.MOST_DIRECT_ARGUMENTS;
      case NewRecord made -> made.values().size() > MOST_SLOTS / 2;
      default -> false;
    };
  }

  private Node narrow(Node node) {
    if (!isWide(node)) {
      return node;
    }
    return switch (node) {
      case Call call -> callThroughStorage(call);
      case CallClosure call -> {
        List<Node> arguments = call.arguments();
        Node packed = new ArrayOf(Ir.DYNAMICS, arguments.subList(0, arguments.size() - 1));
        yield Ir.call(APPLY_PACKED, call.span(), call.callee(), packed, arguments.getLast());
      }
      case NewClosure(Symbol code, Convention.Counted counted, Node environment) -> {
        List<Type> parameters = List.of(code.parameters().getFirst(), Ir.DYNAMICS, INT32);
        Symbol packed = packedCodes.computeIfAbsent(code, _ -> code.withParameters(parameters));
        yield new NewClosure(packed, counted, environment);
      }
      case NewRecord made -> fillFieldByField(made);
      default -> node;
    };
  }

  private static boolean isWide(List<Type> parameters) {
    int slots = 0;
    for (Type type : parameters) {
      slots += type == INT64 || type == DOUBLE ? 2 : 1;
    }
    return slots > MOST_SLOTS;
  }

  private Node callThroughStorage(Call call) {
    List<Local> arrays = Storage.newArrayLocals();
    Storage storage = new Storage(Ir.loads(arrays));
    List<Node> stores = new ArrayList<>();
    for (Type type : call.callee().parameters()) {
      stores.add(storage.allocate(type).store(call.arguments().get(stores.size())));
    }
    List<Node> steps = storage.declare(arrays);
    steps.addAll(stores);
    steps.add(new Call(takingStorage(call.callee()), Ir.loads(arrays), false, call.span()));
    return Ir.sequence(steps);
  }

  private Symbol takingStorage(Symbol symbol) {
    return wideFunctions.computeIfAbsent(
        symbol, _ -> symbol.withParameters(List.copyOf(Storage.ARRAY_TYPES)));
  }

  private static Node fillFieldByField(NewRecord made) {
    Local record = new Local("record", made.type());
    List<Node> steps = new ArrayList<>();
    steps.add(new Declare(record, new NewRecord(made.type(), List.of())));
    for (Field field : made.type().fields()) {
      steps.add(new SetField(new Load(record), field, made.values().get(field.index())));
    }
    steps.add(new Load(record));
    return Ir.sequence(steps);
  }

  private Function unpackParameters(Function function) {
    List<Local> parameters = function.parameters();
    List<Node> steps = new ArrayList<>();
    Symbol packed = packedCodes.get(function.symbol());
    if (packed != null) {
      Local array = new Local("arguments", Ir.DYNAMICS);
      for (Local parameter : parameters.subList(1, parameters.size() - 1)) {
        steps.add(new Declare(parameter, Ir.element(new Load(array), Ir.int32(steps.size()))));
      }
      Node body = Ir.sequence(Trees.append(steps, function.body()));
      return new Function(
          packed, List.of(parameters.getFirst(), array, parameters.getLast()), body);
    }
    if (isWide(function.symbol().parameters())) {
      List<Local> arrays = Storage.newArrayLocals();
      Storage storage = new Storage(Ir.loads(arrays));
      for (Local parameter : parameters) {
        steps.add(new Declare(parameter, storage.allocate(parameter.type()).load()));
      }
      Node body = Ir.sequence(Trees.append(steps, function.body()));
      return new Function(takingStorage(function.symbol()), arrays, body);
    }
    return function;
  }
}
