package penta.lang.conlanglang.lower;

import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Type;

/**
 * How one function gets at a variable.
 *
 * @param holder gives the value or, for a variable that closures must see change, its cell: an
 *     array of one element. This is also what a closure captures
 */
record Place(Node holder, boolean isCell) {
  static Node newCell(Type type, Node value) {
    return new Node.ArrayOf(new Type.Array(type), List.of(value));
  }

  Node read() {
    return isCell ? Ir.element(holder, Ir.int32(0)) : holder;
  }

  /** Only a variable's own function assigns it, and there the holder is an IR variable. */
  Node write(Node value) {
    return isCell
        ? new Node.SetElement(holder, Ir.int32(0), value)
        : new Node.Store(((Node.Load) holder).variable(), value);
  }
}
