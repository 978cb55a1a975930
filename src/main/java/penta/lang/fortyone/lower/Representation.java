package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.GetField;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Once;
import penta.ir.Node.SetField;
import penta.ir.Node.TextConstant;
import penta.ir.Primitive;
import penta.ir.RecordType;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.fortyone.check.StructureType;
import penta.lang.fortyone.check.ValueType;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.lower.Value.Parts;
import penta.lang.fortyone.runtime.NumberArray;
import penta.source.Span;

/** Chooses the parts that stand for the values of each type, and makes and opens structures. */
final class Representation {
  static final Type NUMBER_ARRAY = new Type.Opaque(NumberArray.class);
  static final Type STRING_ARRAY = new Type.Array(TEXT);

  /** The record of a structure type, with the IR fields of each of the structure's own. */
  private record Layout(RecordType type, List<List<RecordType.Field>> fields) {}

  private final Helpers helpers;
  private final Map<ValueType, Layout> layouts = new HashMap<>();

  /** A type as a value is its number here. The default, {@code void}, is 0. */
  private final Map<ValueType, Integer> typeNumbers = new LinkedHashMap<>();

  Representation(Helpers helpers) {
    this.helpers = helpers;
    typeNumbers.put(Simple.VOID, 0);
  }

  List<Type> partsOf(ValueType type) {
    return type == Simple.NUMBER ? List.of(INT64, Numbers.DECIMAL) : List.of(firstPartOf(type));
  }

  Type firstPartOf(ValueType type) {
    return switch (type) {
      case Simple.NUMBER -> INT64;
      case Simple.CHARACTER, Simple.TYPE -> INT32;
      case Simple.BOOL -> BOOL;
      case Simple.STRING -> TEXT;
      case Simple.VOID -> Type.Basic.VOID;
      case ArrayType array -> arrayOf(array.element());
      case StructureType _ -> layoutOf(type).type();
      default -> throw new IllegalArgumentException("no value has the type " + type);
    };
  }

  /**
   * All arrays of arrays or structures have one IR type. A structure may hold an array of an ever
   * longer instance of itself, and that endless family must not need a record each.
   */
  private Type arrayOf(ValueType element) {
    if (element == Simple.NUMBER) {
      return NUMBER_ARRAY;
    }
    return element instanceof Simple ? new Type.Array(firstPartOf(element)) : Ir.DYNAMICS;
  }

  Node typeValue(ValueType type) {
    return Ir.int32(typeNumbers.computeIfAbsent(type, _ -> typeNumbers.size()));
  }

  /** Returns the types that the program has used as values so far, by their numbers. */
  List<ValueType> typeValues() {
    return List.copyOf(typeNumbers.keySet());
  }

  Parts defaultOf(ValueType type) {
    return switch (type) {
      case Simple.NUMBER -> Numbers.ZERO;
      case Simple.BOOL -> new Parts(Ir.FALSE);
      case Simple.STRING -> new Parts(new TextConstant(""));
      // Nothing can tell one empty array from another, so they need not be made afresh.
      case ArrayType _ -> new Parts(new Once(blankArray(firstPartOf(type), Ir.int32(0), null)));
      case StructureType _ ->
          new Parts(
              helpers.call(
                  "default", type, firstPartOf(type), List.of(), _ -> structure(type, Map.of())));
      default -> new Parts(Ir.int32(0));
    };
  }

  /** Makes an array of zeros, falses or nulls. */
  static Node blankArray(Type type, Node size, @Nullable Span site) {
    if (type instanceof Type.Array array) {
      return new Node.NewArray(array, size);
    }
    return Ir.call(Primitive.of(NumberArray.class, "ofSize", type, INT32), site, size);
  }

  /** Makes a structure. The fields that are not given get their defaults. */
  Node structure(ValueType type, Map<Field, Parts> given) {
    List<Node> values = new ArrayList<>();
    for (Field field : type.fields()) {
      Parts value = given.get(field);
      values.addAll((value != null ? value : defaultOf(field.type())).nodes());
    }
    return new NewRecord(layoutOf(type).type(), values);
  }

  /** Reads a field. Like {@link #setField}, evaluates {@code owner} once for each part. */
  Parts field(ValueType type, Node owner, Field field) {
    List<Node> parts = new ArrayList<>();
    for (RecordType.Field part : layoutOf(type).fields().get(field.index())) {
      parts.add(new GetField(owner, part));
    }
    return new Parts(parts);
  }

  void setField(ValueType type, Node owner, Field field, Parts value, Steps steps) {
    List<RecordType.Field> parts = layoutOf(type).fields().get(field.index());
    for (int i = 0; i < parts.size(); i++) {
      steps.add(new SetField(owner, parts.get(i), value.nodes().get(i)));
    }
  }

  /** Returns the index of a field's first part in the record of its structure. */
  int firstIndexOf(ValueType type, Field field) {
    return layoutOf(type).fields().get(field.index()).getFirst().index();
  }

  private Layout layoutOf(ValueType type) {
    Layout layout = layouts.get(type);
    if (layout == null) {
      layout = new Layout(new RecordType(((StructureType) type).pattern()), new ArrayList<>());
      for (Field field : type.fields()) {
        List<RecordType.Field> parts = new ArrayList<>();
        for (Type part : partsOf(field.type())) {
          parts.add(layout.type().addField(field.name(), part));
        }
        layout.fields().add(parts);
      }
      layouts.put(type, layout);
    }
    return layout;
  }
}
