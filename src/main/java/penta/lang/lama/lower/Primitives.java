package penta.lang.lama.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.TextConstant;
import penta.ir.Primitive;
import penta.ir.Trees;
import penta.ir.Type;
import penta.lang.lama.runtime.Session;
import penta.lang.lama.runtime.Sexps;
import penta.lang.lama.runtime.Values;
import penta.source.Span;

/** The operations of Lama's runtime that the language's own constructs are made of. */
final class Primitives {
  static final Primitive START = Primitive.of(Session.class, "start", VOID, TEXT);

  static final Primitive TO_INT = Primitive.of(Values.class, "toInt", INT64, DYNAMIC);
  static final Primitive TO_FUNCTION =
      Primitive.pure(Values.class, "toFunction", FUNCTION, DYNAMIC);
  static final Primitive NEW_STRING = Primitive.pure(Values.class, "newString", DYNAMIC, Ir.BYTES);
  static final Primitive ELEMENT = Primitive.of(Values.class, "element", DYNAMIC, DYNAMIC, INT64);
  static final Primitive SET_ELEMENT =
      Primitive.of(Values.class, "setElement", VOID, DYNAMIC, INT64, DYNAMIC);
  static final Primitive ARGUMENTS_FROM =
      Primitive.pure(Values.class, "argumentsFrom", Ir.DYNAMICS, Ir.DYNAMICS, INT32);
  static final Primitive FAIL_MATCH = Primitive.of(Values.class, "failMatch", NEVER, DYNAMIC);
  static final Primitive FAIL_ARGUMENT_COUNT =
      Primitive.of(Values.class, "failArgumentCount", NEVER, TEXT, INT32, INT32);

  static final Primitive IS_STRING = Primitive.pure(Values.class, "isString", BOOL, DYNAMIC);
  static final Primitive IS_ARRAY = Primitive.pure(Values.class, "isArray", BOOL, DYNAMIC);
  static final Primitive IS_SEXP = Primitive.pure(Values.class, "isSexp", BOOL, DYNAMIC);
  static final Primitive IS_FUNCTION = Primitive.pure(Values.class, "isFunction", BOOL, DYNAMIC);
  static final Primitive IS_ARRAY_OF_SIZE =
      Primitive.pure(Values.class, "isArrayOfSize", BOOL, DYNAMIC, INT32);
  static final Primitive ARRAY_ITEM =
      Primitive.pure(Values.class, "arrayItem", DYNAMIC, DYNAMIC, INT32);
  static final Primitive IS_STRING_OF =
      Primitive.pure(Values.class, "isStringOf", BOOL, DYNAMIC, Ir.BYTES);
  static final Primitive SHORT_STRING_KEY =
      Primitive.pure(Values.class, "shortStringKey", INT64, DYNAMIC);
  static final Primitive STRING_KEY = Primitive.pure(Values.class, "stringKey", INT32, DYNAMIC);

  static final Primitive CONS = Primitive.pure(Sexps.class, "cons", DYNAMIC, DYNAMIC, DYNAMIC);
  static final Primitive LIST = Primitive.pure(Sexps.class, "list", DYNAMIC, Ir.DYNAMICS);
  static final Primitive IS_CONS = Primitive.pure(Sexps.class, "isCons", BOOL, DYNAMIC);
  static final Primitive HEAD = Primitive.pure(Sexps.class, "head", DYNAMIC, DYNAMIC);
  static final Primitive TAIL = Primitive.pure(Sexps.class, "tail", DYNAMIC, DYNAMIC);
  static final Primitive TAG_KEY = Primitive.pure(Sexps.class, "tagKey", INT32, DYNAMIC);

  /** The runtime has a primitive for each size of S-expression up to this, and for each field. */
  private static final int MOST_INLINE_FIELDS = 5;

  private Primitives() {}

  static Node newSexp(String tag, List<Node> fields, Span span) {
    Node name = new TextConstant(tag);
    return fields.size() <= MOST_INLINE_FIELDS
        ? onSexps("make" + fields.size(), DYNAMIC, span, Trees.prepend(name, fields))
        : Ir.call(
            Primitive.pure(Sexps.class, "makeWide", DYNAMIC, TEXT, Ir.DYNAMICS),
            span,
            name,
            new ArrayOf(Ir.DYNAMICS, fields));
  }

  static Node isSexp(Node value, String tag, int size) {
    Node name = new TextConstant(tag);
    return size <= MOST_INLINE_FIELDS
        ? onSexps("is" + size, BOOL, null, List.of(value, name))
        : onSexps("isWide", BOOL, null, List.of(value, name, Ir.int32(size)));
  }

  /** Reads a field of a value that {@link #isSexp} has shown to have it. */
  static Node sexpField(Node value, int index) {
    return index < MOST_INLINE_FIELDS
        ? onSexps("field" + index, DYNAMIC, null, List.of(value))
        : onSexps("wideField", DYNAMIC, null, List.of(value, Ir.int32(index)));
  }

  private static Node onSexps(String name, Type result, @Nullable Span span, List<Node> arguments) {
    List<Type> parameters = new ArrayList<>();
    for (Node argument : arguments) {
      Type type = argument.type();
      parameters.add(type == TEXT || type == INT32 ? type : DYNAMIC);
    }
    Primitive primitive = new Primitive(Sexps.class.getName(), name, parameters, result, true);
    return new CallPrimitive(primitive, arguments, span);
  }
}
