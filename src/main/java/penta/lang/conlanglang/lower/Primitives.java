package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.BYTE;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.NEVER;
import static penta.lang.conlanglang.lower.Representation.DICTIONARY;
import static penta.lang.conlanglang.lower.Representation.LIST;
import static penta.lang.conlanglang.lower.Representation.REGEX;
import static penta.lang.conlanglang.lower.Representation.STRING;

import penta.ir.Ir;
import penta.ir.Primitive;
import penta.ir.Type;
import penta.lang.conlanglang.runtime.Casts;
import penta.lang.conlanglang.runtime.Dictionary;
import penta.lang.conlanglang.runtime.MissingKey;
import penta.lang.conlanglang.runtime.Regex;
import penta.lang.conlanglang.runtime.Sequence;
import penta.lang.conlanglang.runtime.Streams;
import penta.lang.conlanglang.runtime.Text;

/**
 * The runtime's methods that compiled code calls. Some come in one form for each kind of column.
 */
final class Primitives {
  static final Primitive PRINT = Primitive.of(Streams.class, "print", INT32, STRING);
  static final Primitive WORDS = Primitive.of(Streams.class, "words", LIST);

  static final Primitive STRING_OF = Primitive.pure(Text.class, "of", STRING, Ir.BYTES);
  static final Primitive STRINGS_OF =
      Primitive.pure(Text.class, "ofLiterals", Ir.DYNAMICS, Ir.BYTES, INT32);
  static final Primitive STRING_OF_BYTE = Primitive.pure(Text.class, "ofByte", STRING, BYTE);
  static final Primitive STRING_SIZE = Primitive.pure(Text.class, "size", INT32, STRING);
  static final Primitive STRING_BYTES = Primitive.pure(Text.class, "bytes", Ir.BYTES, STRING);
  static final Primitive STRING_JOIN =
      Primitive.of(Text.class, "concatenate", STRING, STRING, STRING);
  static final Primitive STRING_JOIN_THREE =
      Primitive.of(Text.class, "concatenate", STRING, STRING, STRING, STRING);
  static final Primitive STRING_EQUAL = Primitive.pure(Text.class, "equal", BOOL, STRING, STRING);
  static final Primitive STRING_COMPARE =
      Primitive.pure(Text.class, "compare", INT32, STRING, STRING);

  static final Primitive FLOAT_TO_INT = Primitive.of(Casts.class, "toInt", INT32, DOUBLE);
  static final Primitive FLOAT_TO_STRING = Primitive.pure(Casts.class, "toText", STRING, DOUBLE);
  static final Primitive INT_TO_STRING = Primitive.pure(Casts.class, "toText", STRING, INT32);

  static final Primitive REGEX_OF = Primitive.pure(Regex.class, "of", REGEX, Ir.BYTES);
  static final Primitive REGEX_TO_STRING = Primitive.pure(Regex.class, "text", STRING, REGEX);
  static final Primitive MATCHES = Primitive.pure(Regex.class, "matches", BOOL, REGEX, STRING);
  static final Primitive MATCHES_AT =
      Primitive.pure(Regex.class, "matches", BOOL, REGEX, STRING, INT32);
  static final Primitive SUBSTITUTE =
      Primitive.of(Regex.class, "substitute", STRING, REGEX, STRING, STRING, INT32);

  static final Primitive LIST_OF = onList("of", LIST, DYNAMIC, INT32);
  static final Primitive LIST_SIZE = onList("size", INT32, LIST);
  static final Primitive LIST_COLUMN = onList("column", DYNAMIC, LIST);
  static final Primitive LIST_TRAVERSE = onList("beginTraversal", INT32, LIST);
  static final Primitive LIST_SLOT = onList("slotAt", INT32, LIST, INT32);
  static final Primitive LIST_INSERT = onList("insert", INT32, LIST, INT32);
  static final Primitive LIST_REMOVE = onList("remove", LIST, LIST, INT32);
  static final Primitive LIST_JOIN = onList("concatenate", LIST, LIST, LIST);

  static final Primitive DICTIONARY_OF = onDictionary("empty", DICTIONARY, DYNAMIC, DYNAMIC);
  static final Primitive DICTIONARY_SIZE = onDictionary("size", INT32, DICTIONARY);
  static final Primitive DICTIONARY_VALUES = onDictionary("values", DYNAMIC, DICTIONARY);
  static final Primitive DICTIONARY_REMOVE = onDictionary("remove", DICTIONARY, DICTIONARY, INT32);
  static final Primitive COPY_KEYS = onDictionary("copyKeys", DYNAMIC, DICTIONARY);
  static final Primitive COPY_VALUES = onDictionary("copyValues", DYNAMIC, DICTIONARY);
  static final Primitive SAME_KEYS = onDictionary("sameKeys", DICTIONARY, DICTIONARY);
  static final Primitive WITH_VALUES = onDictionary("withValues", DICTIONARY, DICTIONARY, DYNAMIC);

  private Primitives() {}

  static Primitive contains(Column elements) {
    return onList("contains", BOOL, LIST, elements.stored());
  }

  static Primitive find(Column keys) {
    return onDictionary("find", INT32, DICTIONARY, keys.stored());
  }

  static Primitive enter(Column keys) {
    return onDictionary("enter", INT32, DICTIONARY, keys.stored());
  }

  static Primitive missingKey(Type key) {
    return Primitive.of(MissingKey.class, "fail", NEVER, key.isReference() ? DYNAMIC : key);
  }

  private static Primitive onList(String name, Type result, Type... parameters) {
    return Primitive.of(Sequence.class, name, result, parameters);
  }

  private static Primitive onDictionary(String name, Type result, Type... parameters) {
    return Primitive.of(Dictionary.class, name, result, parameters);
  }
}
