package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Compare;
import penta.ir.Node.TextConstant;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.ir.Trees;
import penta.ir.Type;
import penta.lang.fortyone.check.ValueType;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.lower.Value.Parts;
import penta.lang.fortyone.runtime.Printout;
import penta.source.Span;

/** Writes the code that prints a value of a known type. */
final class Printing {
  private static final Type PRINTOUT = new Type.Opaque(Printout.class);

  private final Helpers helpers;
  private final Representation representation;
  private final ArrayAccess arrays;

  Printing(Helpers helpers, Representation representation, ArrayAccess arrays) {
    this.helpers = helpers;
    this.representation = representation;
    this.arrays = arrays;
  }

  void printLine(ValueType type, Parts value, Span site, Steps steps) {
    Node out = steps.keep("out", Ir.call(Primitive.of(Printout.class, "start", PRINTOUT), null));
    steps.add(print(out, type, value));
    steps.add(Ir.call(Primitive.of(Printout.class, "finish", VOID, PRINTOUT), site, out));
  }

  private Node print(Node out, ValueType type, Parts value) {
    List<Node> arguments = Trees.prepend(out, value.nodes());
    if (type instanceof Simple && type != Simple.TYPE) {
      // The runtime has a method for each of these, named after the type.
      List<Type> parameters = Trees.prepend(PRINTOUT, representation.partsOf(type));
      Type[] signature = parameters.toArray(new Type[0]);
      return new CallPrimitive(
          Primitive.of(Printout.class, type.toString(), VOID, signature), arguments, null);
    }
    return helpers.call(
        "print", type, VOID, arguments, given -> body(given.getFirst(), type, given.getLast()));
  }

  private Node body(Node out, ValueType type, Node value) {
    return switch (type) {
      case ArrayType array -> array(out, array, value);
      case Simple.TYPE -> typeName(out, value);
      default -> structure(out, type, value);
    };
  }

  private Node typeName(Node out, Node number) {
    List<Node> names = new ArrayList<>();
    for (ValueType type : representation.typeValues()) {
      names.add(new TextConstant(type.toString()));
    }
    return plain(out, Ir.element(new ArrayOf(new Type.Array(TEXT), names), number));
  }

  private Node structure(Node out, ValueType type, Node value) {
    Map<String, Field> sorted = new TreeMap<>();
    for (Field field : type.fields()) {
      sorted.put('"' + field.name() + '"', field);
    }
    Steps steps = new Steps();
    steps.add(plain(out, "{" + type));
    String separator = ": ";
    for (Map.Entry<String, Field> entry : sorted.entrySet()) {
      Field field = entry.getValue();
      steps.add(plain(out, separator + entry.getKey() + " <= "));
      steps.add(print(out, field.type(), representation.field(type, value, field)));
      separator = ", ";
    }
    return steps.endWith(plain(out, "}"));
  }

  private Node array(Node out, ArrayType type, Node array) {
    if (arrays.isAlwaysEmpty(type)) {
      return plain(out, "[]");
    }
    Steps steps = new Steps();
    steps.add(plain(out, "["));
    steps.count(
        ArrayAccess.size(array),
        index ->
            Ir.sequence(
                Ir.when(new Compare(Relation.GREATER, index, Ir.int32(0)), plain(out, ", ")),
                print(out, type.element(), arrays.get(type, array, index))));
    steps.add(plain(out, "]"));
    if (!ArrayAccess.holdsObjects(type)) {
      return steps.toNode();
    }
    Primitive enter = Primitive.of(Printout.class, "enter", BOOL, PRINTOUT, DYNAMIC);
    Primitive leave = Primitive.of(Printout.class, "leave", VOID, PRINTOUT, DYNAMIC);
    return Ir.when(
        Ir.call(enter, null, out, array), steps.endWith(Ir.call(leave, null, out, array)));
  }

  private static Node plain(Node out, String text) {
    return plain(out, new TextConstant(text));
  }

  private static Node plain(Node out, Node text) {
    return Ir.call(Primitive.of(Printout.class, "plain", VOID, PRINTOUT, TEXT), null, out, text);
  }
}
