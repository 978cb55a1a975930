package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.INT32;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.RecordType;
import penta.ir.Type;
import penta.lang.conlanglang.check.ValueType;
import penta.lang.conlanglang.check.ValueType.Structure;
import penta.lang.conlanglang.runtime.Dictionary;
import penta.lang.conlanglang.runtime.Regex;
import penta.lang.conlanglang.runtime.Sequence;
import penta.lang.conlanglang.runtime.Text;

/** The IR type of each type of the language. */
final class Representation {
  static final Type STRING = new Type.Opaque(Text.class);
  static final Type REGEX = new Type.Opaque(Regex.class);
  static final Type LIST = new Type.Opaque(Sequence.class);
  static final Type DICTIONARY = new Type.Opaque(Dictionary.class);

  private final Map<Structure, RecordType> records = new HashMap<>();

  Type of(ValueType type) {
    return switch (type) {
      case ValueType.Basic basic -> ofBasic(basic);
      case ValueType.ListOf _ -> LIST;
      case ValueType.DictionaryOf _ -> DICTIONARY;
      case ValueType.FunctionOf(List<ValueType> parameters, ValueType result) ->
          new Type.Closure(new Type.Signature(ofEach(parameters), of(result)));
      case ValueType.Tag tag -> of(tag.base());
      case Structure structure -> record(structure);
    };
  }

  List<Type> ofEach(List<ValueType> types) {
    List<Type> represented = new ArrayList<>();
    types.forEach(type -> represented.add(of(type)));
    return represented;
  }

  RecordType record(Structure structure) {
    RecordType record = records.get(structure);
    if (record == null) {
      record = new RecordType(structure.toString().substring(1));
      for (Structure.Child child : structure.children().values()) {
        record.addField(child.name(), of(child.type()));
      }
      records.put(structure, record);
    }
    return record;
  }

  Column columnOf(ValueType element) {
    return new Column(of(element));
  }

  /** Returns what a variable holds before its first assignment, which nothing ever reads. */
  static Node blank(Type type) {
    if (type.isReference()) {
      return new Node.Null(type);
    }
    return type == DOUBLE ? new Node.DoubleConstant(0) : type == BOOL ? Ir.FALSE : Ir.int32(0);
  }

  private static Type ofBasic(ValueType.Basic basic) {
    return switch (basic) {
      case INT -> INT32;
      case FLOAT -> DOUBLE;
      case BOOL -> BOOL;
      case STRING -> STRING;
      case REGEX -> REGEX;
      case UNKNOWN -> throw new IllegalArgumentException("the program has errors");
    };
  }
}
