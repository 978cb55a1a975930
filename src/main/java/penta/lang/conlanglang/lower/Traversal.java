package penta.lang.conlanglang.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Operator;
import penta.ir.Steps;
import penta.ir.Variable.Local;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.check.ValueType.DictionaryOf;
import penta.lang.conlanglang.check.ValueType.ListOf;
import penta.lang.conlanglang.lower.BodyLowering.Callee;

/** Lowers one fold or map to a counted loop over the collection as it was at the start. */
final class Traversal {
  private final BodyLowering body;
  private final Term.CallBuiltin call;
  private final Steps steps = new Steps();
  private final Callee function;

  /** How many items there are, and the arguments that the function gets for each of them. */
  private record Items(Node count, Function<Node, List<Node>> arguments) {}

  Traversal(BodyLowering body, Term.CallBuiltin call) {
    this.body = body;
    this.call = call;
    this.function = body.callee(call.arguments().getFirst(), call.span(), steps);
  }

  Node fold() {
    Local result =
        steps.declare("result", body.types.of(call.type()), body.value(call.arguments().get(1)));
    Items items = itemsOf(collection());
    steps.count(
        items.count(),
        index -> {
          List<Node> arguments = new ArrayList<>(items.arguments().apply(index));
          arguments.addFirst(new Node.Load(result));
          return new Node.Store(result, function.call(arguments));
        });
    return steps.endWith(new Node.Load(result));
  }

  Node mapList() {
    Items items = itemsOf(collection());
    Column column = body.types.columnOf(((ListOf) call.type()).element());
    Node results = map(items, column, index -> index);
    return steps.endWith(Ir.call(Primitives.LIST_OF, null, results, items.count()));
  }

  Node mapDictionary() {
    Node table = collection();
    Node copy = steps.keep("copy", Ir.call(Primitives.SAME_KEYS, call.span(), table));
    Items items = itemsOf(table);
    Column column = body.types.columnOf(((DictionaryOf) call.type()).value());
    Node results = map(items, column, index -> fromTheEnd(items.count(), index));
    return steps.endWith(Ir.call(Primitives.WITH_VALUES, null, copy, results));
  }

  /** Returns a new column that has the function's result for each item. */
  private Node map(Items items, Column column, UnaryOperator<Node> slot) {
    Node results = steps.keep("results", column.create(items.count()));
    steps.count(
        items.count(),
        index ->
            column.write(
                results, slot.apply(index), function.call(items.arguments().apply(index))));
    return results;
  }

  private Node collection() {
    return steps.keep("collection", body.value(call.arguments().getLast()));
  }

  private Items itemsOf(Node collection) {
    return switch (call.arguments().getLast().type()) {
      case ListOf type -> elements(collection, type);
      case DictionaryOf type -> entries(collection, type);
      default -> bytes(collection);
    };
  }

  private Items bytes(Node string) {
    Node bytes = steps.keep("bytes", Ir.call(Primitives.STRING_BYTES, call.span(), string));
    return new Items(
        new Node.Length(bytes),
        index -> List.of(Ir.call(Primitives.STRING_OF_BYTE, null, Ir.element(bytes, index))));
  }

  private Items elements(Node list, ListOf type) {
    Column column = body.types.columnOf(type.element());
    Node array = steps.keep("elements", Lists.arrayOf(list, column));
    Node first = steps.keep("first", Ir.call(Primitives.LIST_TRAVERSE, null, list));
    return new Items(
        steps.keep("count", Ir.call(Primitives.LIST_SIZE, null, list)),
        index -> List.of(column.read(array, Ir.binary(Operator.ADD, first, index))));
  }

  /** The newest entry comes first, and stands last in the columns. */
  private Items entries(Node table, DictionaryOf type) {
    Column keys = body.types.columnOf(type.key());
    Column values = body.types.columnOf(type.value());
    Node keyArray =
        steps.keep("keys", keys.cast(Ir.call(Primitives.COPY_KEYS, call.span(), table)));
    Node valueArray =
        steps.keep("values", values.cast(Ir.call(Primitives.COPY_VALUES, call.span(), table)));
    Node count = new Node.Length(keyArray);
    return new Items(
        count,
        index -> {
          Node slot = fromTheEnd(count, index);
          return List.of(keys.read(keyArray, slot), values.read(valueArray, slot));
        });
  }

  private static Node fromTheEnd(Node count, Node index) {
    return Ir.binary(Operator.SUBTRACT, Ir.binary(Operator.SUBTRACT, count, Ir.int32(1)), index);
  }
}
