package penta.lang.langlang.lower;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import penta.ir.Primitive;
import penta.ir.Type;
import penta.lang.langlang.runtime.Input;
import penta.lang.langlang.runtime.Operators;
import penta.lang.langlang.runtime.Output;
import penta.lang.langlang.runtime.automaton.State;
import penta.lang.langlang.syntax.Operator;

/** The runtime as the IR sees it. What makes a language also takes the two ends of its span. */
final class Primitives {
  static final Type LANGUAGE = new Type.Opaque(State.class);

  static final Primitive LITERAL =
      Primitive.of(Operators.class, "literal", LANGUAGE, TEXT, INT32, INT32);
  static final Primitive STAR =
      Primitive.of(Operators.class, "star", LANGUAGE, LANGUAGE, INT32, INT32);

  static final Primitive LOAD_INPUT = Primitive.of(Input.class, "load", VOID);
  static final Primitive LOAD_ITEMS = Primitive.of(Input.class, "loadItems", VOID, INT32);
  static final Primitive BEGIN_ENTRY = Primitive.of(Operators.class, "beginEntry", VOID);
  static final Primitive READ_INTEGER = Primitive.of(Input.class, "readInteger", INT64);
  static final Primitive READ_LANGUAGE =
      Primitive.of(Input.class, "readLanguage", LANGUAGE, INT32, INT32);

  static final Primitive PRINT_WITH_LIMIT =
      Primitive.of(Output.class, "print", VOID, LANGUAGE, INT64);

  private Primitives() {}

  static Primitive print(Type type) {
    return Primitive.of(Output.class, "print", VOID, type);
  }

  static Primitive show(Type type) {
    return type.equals(LANGUAGE) ? Primitive.of(Output.class, "show", VOID, type) : print(type);
  }

  static Primitive of(Operator operator) {
    return switch (operator) {
      case CONCATENATION -> binary("concatenation", LANGUAGE);
      case UNION -> binary("union", LANGUAGE);
      case INTERSECTION -> binary("intersection", LANGUAGE);
      case POWER -> binary("power", INT64);
      case COUNTED_STAR -> binary("countedStar", INT64);
    };
  }

  private static Primitive binary(String name, Type right) {
    return Primitive.of(Operators.class, name, LANGUAGE, LANGUAGE, right, INT32, INT32);
  }
}
