package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.List;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Compare;
import penta.ir.Node.Not;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.fortyone.check.ValueType;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.lower.Value.Parts;
import penta.lang.fortyone.runtime.Comparison;
import penta.lang.fortyone.runtime.Texts;
import penta.source.Span;

/** Writes the code that compares two values of one known type by their content. */
final class Equality {
  private static final Type COMPARISON = new Type.Opaque(Comparison.class);

  private final Helpers helpers;
  private final Representation representation;
  private final ArrayAccess arrays;

  Equality(Helpers helpers, Representation representation, ArrayAccess arrays) {
    this.helpers = helpers;
    this.representation = representation;
    this.arrays = arrays;
  }

  Node areEqual(ValueType type, Parts left, Parts right, Span site, Steps steps) {
    if (type instanceof Simple) {
      return simple(type, left, right);
    }
    Node comparison =
        steps.keep(
            "comparison", Ir.call(Primitive.of(Comparison.class, "start", COMPARISON), null));
    Primitive finish = Primitive.of(Comparison.class, "finish", BOOL, COMPARISON, BOOL);
    return Ir.call(finish, site, comparison, any(comparison, type, left, right));
  }

  private static Node simple(ValueType type, Parts left, Parts right) {
    if (type == Simple.NUMBER) {
      Steps steps = new Steps();
      return steps.endWith(Numbers.compare(Relation.EQUAL, left, right, steps));
    }
    if (type == Simple.STRING) {
      Primitive areEqual = Primitive.pure(Texts.class, "areEqual", BOOL, TEXT, TEXT);
      return Ir.call(areEqual, null, left.first(), right.first());
    }
    return new Compare(Relation.EQUAL, left.first(), right.first());
  }

  private Node any(Node comparison, ValueType type, Parts left, Parts right) {
    if (type instanceof Simple) {
      return simple(type, left, right);
    }
    List<Node> arguments = List.of(comparison, left.first(), right.first());
    return helpers.call(
        "compare",
        type,
        BOOL,
        arguments,
        given -> new Contents(given.get(0), given.get(1), given.get(2)).compare(type));
  }

  /** The body of the helper for one type of array or structure. */
  private final class Contents {
    private final Node comparison;
    private final Node left;
    private final Node right;
    private final Label answer = new Label("answer", BOOL);
    private final Steps steps = new Steps();

    Contents(Node comparison, Node left, Node right) {
      this.comparison = comparison;
      this.left = left;
      this.right = right;
    }

    Node compare(ValueType type) {
      if (type instanceof ArrayType array && !arrays.isAlwaysEmpty(array)) {
        elements(array);
      }
      for (Field field : type.fields()) {
        Parts one = representation.field(type, left, field);
        Parts other = representation.field(type, right, field);
        steps.add(require(any(comparison, field.type(), one, other)));
      }
      Node isSameObject = new Compare(Relation.EQUAL, left, right);
      return Ir.or(isSameObject, new Block(answer, steps.endWith(Ir.TRUE)));
    }

    /** A difference ends the whole comparison, so only equal arrays need to be left again. */
    private void elements(ArrayType type) {
      Node size = ArrayAccess.size(left);
      steps.add(require(new Compare(Relation.EQUAL, size, ArrayAccess.size(right))));
      if (ArrayAccess.holdsObjects(type)) {
        steps.add(require(track("enter", BOOL)));
      }
      steps.count(
          size,
          index -> {
            Parts one = arrays.get(type, left, index);
            return require(any(comparison, type.element(), one, arrays.get(type, right, index)));
          });
      if (ArrayAccess.holdsObjects(type)) {
        steps.add(track("leave", VOID));
      }
    }

    private Node track(String method, Type result) {
      Primitive step = Primitive.of(Comparison.class, method, result, COMPARISON, DYNAMIC, DYNAMIC);
      return Ir.call(step, null, comparison, left, right);
    }

    private Node require(Node condition) {
      return Ir.when(new Not(condition), new Break(answer, Ir.FALSE));
    }
  }
}
