package penta.lang.conlanglang.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.runtime.Dictionary;
import penta.source.Span;

/** Lowers dictionary literals, and the built-ins on a dictionary that take no function. */
final class Dictionaries {
  private final BodyLowering body;

  Dictionaries(BodyLowering body) {
    this.body = body;
  }

  Node literal(Term.NewDictionary literal) {
    Column keys = body.types.columnOf(literal.type().key());
    Column values = body.types.columnOf(literal.type().value());
    Steps steps = new Steps();
    Node none = Ir.int32(0);
    Node table =
        steps.keep(
            "table",
            Ir.call(Primitives.DICTIONARY_OF, null, keys.create(none), values.create(none)));
    if (Lists.isTable(literal.keys())) {
      Node keyArray = steps.keep("keys", body.lists.fill(keys, literal.keys()));
      Node valueArray = steps.keep("values", body.lists.fill(values, literal.values()));
      steps.count(
          new Node.Length(keyArray),
          index -> put(table, keys.read(keyArray, index), values.read(valueArray, index), null));
    } else {
      for (int i = 0; i < literal.keys().size(); i++) {
        steps.add(
            put(
                table,
                body.value(literal.keys().get(i)),
                body.value(literal.values().get(i)),
                null));
      }
    }
    return steps.endWith(table);
  }

  Node add(Term.CallBuiltin call) {
    List<Term> arguments = call.arguments();
    Steps steps = new Steps();
    Node table = table(call, steps);
    steps.add(put(table, body.value(arguments.get(1)), body.value(arguments.get(2)), call.span()));
    return steps.endWith(table);
  }

  Node get(Term.CallBuiltin call) {
    Column values = body.types.columnOf(call.type());
    Steps steps = new Steps();
    Node table = table(call, steps);
    Node slot = slotOfPresentKey(table, call, steps);
    return steps.endWith(values.read(valuesOf(table, values), slot));
  }

  Node remove(Term.CallBuiltin call) {
    Steps steps = new Steps();
    Node table = table(call, steps);
    Node slot = slotOfPresentKey(table, call, steps);
    return steps.endWith(Ir.call(Primitives.DICTIONARY_REMOVE, call.span(), table, slot));
  }

  Node contains(Term.CallBuiltin call) {
    List<Node> arguments = body.values(call.arguments());
    return new Node.Not(isAbsent(find(arguments.getFirst(), arguments.getLast())));
  }

  Node keys(Term.CallBuiltin call) {
    Steps steps = new Steps();
    Node table = table(call, steps);
    Node keys = Ir.call(Primitives.COPY_KEYS, call.span(), table);
    Node size = Ir.call(Primitives.DICTIONARY_SIZE, null, table);
    return steps.endWith(Ir.call(Primitives.LIST_OF, null, keys, size));
  }

  private Node table(Term.CallBuiltin call, Steps steps) {
    return steps.keep("table", body.value(call.arguments().getFirst()));
  }

  private static Node put(Node table, Node newKey, Node newValue, @Nullable Span span) {
    Column keys = new Column(newKey.type());
    Column values = new Column(newValue.type());
    Steps steps = new Steps();
    Node key = steps.keep("key", newKey);
    Node value = steps.keep("value", newValue);
    Node slot =
        steps.keep("slot", Ir.call(Primitives.enter(keys), span, table, keys.toStored(key)));
    return steps.endWith(values.write(valuesOf(table, values), slot, value));
  }

  private Node slotOfPresentKey(Node table, Term.CallBuiltin call, Steps steps) {
    Node key = steps.keep("key", body.value(call.arguments().getLast()));
    Node slot = steps.keep("slot", find(table, key));
    steps.add(
        Ir.when(isAbsent(slot), Ir.call(Primitives.missingKey(key.type()), call.span(), key)));
    return slot;
  }

  private static Node find(Node table, Node key) {
    Column keys = new Column(key.type());
    return Ir.call(Primitives.find(keys), null, table, keys.toStored(key));
  }

  private static Node isAbsent(Node slot) {
    return new Node.Compare(Relation.EQUAL, slot, Ir.int32(Dictionary.NONE));
  }

  private static Node valuesOf(Node table, Column values) {
    return values.cast(Ir.call(Primitives.DICTIONARY_VALUES, null, table));
  }
}
