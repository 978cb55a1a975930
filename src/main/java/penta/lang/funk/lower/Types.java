package penta.lang.funk.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.BYTE;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import penta.ir.Convention;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Null;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Type;
import penta.ir.Type.Signature;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.runtime.Instance;
import penta.lang.funk.runtime.Pending;
import penta.lang.funk.runtime.Task;
import penta.runtime.Boxes;

/** Says how the values of each Funk type are held. */
final class Types {
  static final Convention INSTANCE_CONVENTION = new Convention.Typed(Instance.class);
  static final Type INSTANCE = new Type.Opaque(Instance.class);
  static final Type PENDING = new Type.Opaque(Pending.class);
  static final Type TASK = new Type.Opaque(Task.class);

  /** A list of sizes or of indexes. */
  static final Type.Array NUMBERS = new Type.Array(INT64);

  /** A type of the JVM has at most 255. */
  private static final int MOST_TYPED_DIMENSIONS = 250;

  private Types() {}

  static Type of(FunkType type) {
    return switch (type) {
      case FunkType.Basic.INT -> INT64;
      case FunkType.Basic.DOUBLE -> DOUBLE;
      case FunkType.Basic.CHAR -> BYTE;
      case FunkType.Basic.BOOL -> BOOL;
      case FunkType.Basic.NOTHING, FunkType.Basic.UNKNOWN -> VOID;
      case FunkType.Array array -> ofArray(array);
      case FunkType.Function function -> new Type.Closure(signature(function), Instance.class);
    };
  }

  /** Rows keep their own types, which spares a cast at each access, as far as the JVM allows. */
  static Type.Array ofArray(FunkType.Array array) {
    int dimensions = 0;
    for (FunkType level = array; level instanceof FunkType.Array nested; level = nested.element()) {
      if (++dimensions > MOST_TYPED_DIMENSIONS) {
        return Ir.DYNAMICS;
      }
    }
    return array.element() instanceof FunkType.Function
        ? Ir.DYNAMICS
        : new Type.Array(of(array.element()));
  }

  /** After each array or function comes a flag, which says whether it is only lent. */
  static Signature signature(FunkType.Function function) {
    List<Type> parameters = new ArrayList<>();
    for (FunkType parameter : function.parameters()) {
      parameters.add(of(parameter));
      if (parameter.isCompound()) {
        parameters.add(BOOL);
      }
    }
    return new Signature(parameters, of(function.result()));
  }

  /** Returns the zero, false or null of a type. */
  static Node blank(Type type) {
    if (type.isReference()) {
      return new Null(type);
    }
    return type == DOUBLE ? new DoubleConstant(0) : new IntConstant(type, 0);
  }

  static Node isSet(Node reference) {
    return new Compare(Relation.NOT_EQUAL, reference, new Null(reference.type()));
  }

  /** Gives a value the type that it is known to have, if it is held as a dynamic one. */
  static Node narrow(Type type, Node value) {
    if (value.type().equals(type)) {
      return value;
    }
    if (type.isReference()) {
      return new Cast(type, value);
    }
    String name =
        type == INT64 ? "toInt" : type == DOUBLE ? "toDouble" : type == BOOL ? "toBool" : "toChar";
    return Ir.call(Primitive.pure(Boxes.class, name, type, DYNAMIC), null, value);
  }
}
