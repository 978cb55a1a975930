package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;
import static penta.lang.fortyone.lower.Numbers.DECIMAL;
import static penta.lang.fortyone.lower.Representation.NUMBER_ARRAY;
import static penta.lang.fortyone.lower.Representation.STRING_ARRAY;

import java.util.HashSet;
import java.util.Set;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Cast;
import penta.ir.Node.Length;
import penta.ir.Node.SetElement;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.ir.Trees;
import penta.lang.fortyone.check.ValueType;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.lower.Value.Parts;
import penta.lang.fortyone.runtime.NumberArray;
import penta.lang.fortyone.runtime.Positions;
import penta.lang.fortyone.runtime.Texts;
import penta.source.Span;

/** Makes arrays, and reads and writes their elements. An array or index may be evaluated twice. */
final class ArrayAccess {
  private final Representation representation;
  private final Set<ArrayType> madeWithSize = new HashSet<>();

  ArrayAccess(Representation representation) {
    this.representation = representation;
  }

  Node make(ArrayType type, Parts size, Span site, Steps steps) {
    madeWithSize.add(type);
    Primitive check = Primitive.of(Positions.class, "size", INT32, INT64, DECIMAL);
    Node count = new CallPrimitive(check, size.nodes(), site);
    ValueType element = type.element();
    if (element == Simple.STRING) {
      return Ir.call(Primitive.of(Texts.class, "emptyStrings", STRING_ARRAY, INT32), site, count);
    }
    Node array =
        steps.keep(
            "array", Representation.blankArray(representation.firstPartOf(type), count, site));
    if (holdsObjects(type)) {
      Parts fresh = representation.defaultOf(element);
      steps.count(size(array), index -> set(array, index, fresh));
    }
    return array;
  }

  /** Tells whether the elements are arrays or structures, through which data can reach itself. */
  static boolean holdsObjects(ArrayType type) {
    return !(type.element() instanceof Simple);
  }

  /**
   * Tells whether no array of this type can have an element, once the whole program is lowered.
   * This is what ends the writing of helpers for an endless family of types.
   */
  boolean isAlwaysEmpty(ArrayType type) {
    return holdsObjects(type) && !madeWithSize.contains(type);
  }

  int sizedTypeCount() {
    return madeWithSize.size();
  }

  static Node size(Node array) {
    return array.type().equals(NUMBER_ARRAY)
        ? Ir.call(Primitive.pure(NumberArray.class, "size", INT32, NUMBER_ARRAY), null, array)
        : new Length(array);
  }

  /** Returns the index of the element at a position, or fails if there is none. */
  static Node index(Node array, Parts position, Span site) {
    Primitive check = Primitive.of(Positions.class, "index", INT32, INT64, DECIMAL, INT32);
    return new CallPrimitive(check, Trees.append(position.nodes(), size(array)), site);
  }

  Parts get(ArrayType type, Node array, Node index) {
    if (type.element() == Simple.NUMBER) {
      Primitive whole = Primitive.pure(NumberArray.class, "whole", INT64, NUMBER_ARRAY, INT32);
      Primitive decimal =
          Primitive.pure(NumberArray.class, "decimal", DECIMAL, NUMBER_ARRAY, INT32);
      return new Parts(Ir.call(whole, null, array, index), Ir.call(decimal, null, array, index));
    }
    Node element = Ir.element(array, index);
    return new Parts(
        holdsObjects(type)
            ? new Cast(representation.firstPartOf(type.element()), element)
            : element);
  }

  static Node set(Node array, Node index, Parts value) {
    if (!array.type().equals(NUMBER_ARRAY)) {
      return new SetElement(array, index, value.first());
    }
    Primitive set =
        Primitive.of(NumberArray.class, "set", VOID, NUMBER_ARRAY, INT32, INT64, DECIMAL);
    return Ir.call(set, null, array, index, value.first(), value.nodes().getLast());
  }
}
