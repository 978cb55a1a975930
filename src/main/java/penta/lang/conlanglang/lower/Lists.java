package penta.lang.conlanglang.lower;

import java.util.ArrayList;
import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Steps;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.check.ValueType.ListOf;
import penta.lang.conlanglang.runtime.Text;
import penta.source.Encoding;

/** Lowers list literals, and the built-ins that touch one element of a list. */
final class Lists {
  // A position is clamped to the list, so these stand for its two ends.
  private static final int FRONT = 0;
  private static final int BACK = Integer.MAX_VALUE;

  private static final int SHORTEST_TABLE = 64;

  private final BodyLowering body;

  Lists(BodyLowering body) {
    this.body = body;
  }

  Node literal(Term.NewList list) {
    Node array = fill(body.types.columnOf(list.type().element()), list.elements());
    return Ir.call(Primitives.LIST_OF, null, array, Ir.int32(list.elements().size()));
  }

  /** Makes a new column of the values of some terms. */
  Node fill(Column column, List<Term> terms) {
    if (column.value().equals(Representation.STRING) && isTable(terms)) {
      StringBuilder texts = new StringBuilder();
      terms.forEach(term -> texts.append(((Term.Quoted) term).text()).append(Text.QUOTE));
      Node bytes = Ir.bytes(Encoding.encode(texts.toString()));
      return Ir.call(Primitives.STRINGS_OF, null, bytes, Ir.int32(terms.size()));
    }
    List<Node> elements = new ArrayList<>();
    for (Term term : terms) {
      elements.add(column.toStored(body.value(term)));
    }
    return new Node.ArrayOf(column.array(), elements);
  }

  /**
   * Tells whether terms are many constants, as in a lexicon, which had better be data than code.
   */
  static boolean isTable(List<Term> terms) {
    return terms.size() >= SHORTEST_TABLE
        && terms.stream()
            .allMatch(term -> term instanceof Term.Quoted || term instanceof Term.Scalar);
  }

  Node add(Term.CallBuiltin call) {
    Column column = columnOf(call);
    Steps steps = new Steps();
    Node list = steps.keep("list", argument(call, 0));
    Node element = steps.keep("element", argument(call, 1));
    Node position = position(call, 2, FRONT);
    Node slot = steps.keep("slot", Ir.call(Primitives.LIST_INSERT, call.span(), list, position));
    steps.add(column.write(arrayOf(list, column), slot, element));
    return steps.endWith(list);
  }

  Node remove(Term.CallBuiltin call) {
    return Ir.call(
        Primitives.LIST_REMOVE, call.span(), argument(call, 0), position(call, 1, FRONT));
  }

  Node get(Term.CallBuiltin call) {
    Column column = columnOf(call);
    Steps steps = new Steps();
    Node list = steps.keep("list", argument(call, 0));
    Node position = position(call, 1, BACK);
    Node slot = steps.keep("slot", Ir.call(Primitives.LIST_SLOT, call.span(), list, position));
    return steps.endWith(column.read(arrayOf(list, column), slot));
  }

  Node contains(Term.CallBuiltin call) {
    Column column = columnOf(call);
    return Ir.call(
        Primitives.contains(column), null, argument(call, 0), column.toStored(argument(call, 1)));
  }

  static Node arrayOf(Node list, Column column) {
    return column.cast(Ir.call(Primitives.LIST_COLUMN, null, list));
  }

  private Column columnOf(Term.CallBuiltin call) {
    return body.types.columnOf(((ListOf) call.arguments().getFirst().type()).element());
  }

  private Node argument(Term.CallBuiltin call, int index) {
    return body.value(call.arguments().get(index));
  }

  private Node position(Term.CallBuiltin call, int index, int ifAbsent) {
    return index < call.arguments().size() ? argument(call, index) : Ir.int32(ifAbsent);
  }
}
