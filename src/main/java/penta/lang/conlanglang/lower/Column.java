package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT32;

import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Relation;
import penta.ir.Type;

/** Reads and writes the arrays in which lists and dictionaries keep values of one type. */
record Column(Type value) {
  /** Returns the type of the array's elements: an int, a double or any reference. */
  Type stored() {
    return value.isReference() ? DYNAMIC : value == BOOL ? INT32 : value;
  }

  Type.Array array() {
    return new Type.Array(stored());
  }

  Node create(Node length) {
    return new Node.NewArray(array(), length);
  }

  /** Gives its type to an array that comes from the runtime. */
  Node cast(Node untyped) {
    return new Node.Cast(array(), untyped);
  }

  Node toStored(Node node) {
    return value == BOOL ? Ir.convert(INT32, node) : node;
  }

  Node read(Node array, Node slot) {
    Node element = Ir.element(array, slot);
    if (value == BOOL) {
      return new Node.Compare(Relation.NOT_EQUAL, element, Ir.int32(0));
    }
    return value.isReference() ? new Node.Cast(value, element) : element;
  }

  Node write(Node array, Node slot, Node node) {
    return new Node.SetElement(array, slot, toStored(node));
  }
}
