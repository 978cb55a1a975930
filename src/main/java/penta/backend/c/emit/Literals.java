package penta.backend.c.emit;

import static penta.ir.Type.Basic.INT64;

import penta.ir.Operator;
import penta.ir.Relation;
import penta.ir.Type;
import penta.source.Encoding;

/** Spells constants, types and operators in C. */
final class Literals {
  private Literals() {}

  static String text(String text) {
    return bytes(Encoding.encode(text));
  }

  /** Escapes all that could end the literal or its line, or start a trigraph. */
  static String bytes(byte[] bytes) {
    StringBuilder literal = new StringBuilder(bytes.length + 2).append('"');
    for (byte next : bytes) {
      if (next >= ' ' && next <= '~' && next != '"' && next != '\\' && next != '?') {
        literal.append((char) next);
      } else {
        String octal = Integer.toOctalString(Byte.toUnsignedInt(next));
        literal.append('\\').repeat('0', 3 - octal.length()).append(octal);
      }
    }
    return literal.append('"').toString();
  }

  static String integer(Type type, long value) {
    if (value == Long.MIN_VALUE) {
      return "INT64_MIN";
    }
    String digits = type == INT64 ? value + "L" : Long.toString(value);
    return value < 0 ? "(" + digits + ")" : digits;
  }

  static String type(Type type) {
    if (!(type instanceof Type.Basic basic)) {
      return "Value";
    }
    return switch (basic) {
      case VOID, NEVER -> "void";
      case BOOL -> "bool";
      case BYTE -> "int8_t";
      case INT32 -> "int32_t";
      case INT64 -> "int64_t";
      case FUNCTION, DYNAMIC -> "Value";
      case DOUBLE, TEXT -> throw new IllegalArgumentException("no C variable can hold a " + type);
    };
  }

  /** The C compiler is told that signed arithmetic wraps. */
  static String template(Operator operator, Type type) {
    String count = type == INT64 ? "($ & 63)" : "($ & 31)";
    return switch (operator) {
      case ADD -> "($ + $)";
      case SUBTRACT -> "($ - $)";
      case MULTIPLY -> "($ * $)";
      case DIVIDE -> "($ / $)";
      case REMAINDER -> "($ % $)";
      case AND -> "($ & $)";
      case OR -> "($ | $)";
      case XOR -> "($ ^ $)";
      case SHIFT_LEFT -> "($ << " + count + ")";
      case SHIFT_RIGHT -> "($ >> " + count + ")";
    };
  }

  static String template(Relation relation) {
    return switch (relation) {
      case EQUAL -> "PT_COMPARE($, ==, $)";
      case NOT_EQUAL -> "PT_COMPARE($, !=, $)";
      case LESS -> "PT_COMPARE($, <, $)";
      case LESS_OR_EQUAL -> "PT_COMPARE($, <=, $)";
      case GREATER -> "PT_COMPARE($, >, $)";
      case GREATER_OR_EQUAL -> "PT_COMPARE($, >=, $)";
    };
  }
}
