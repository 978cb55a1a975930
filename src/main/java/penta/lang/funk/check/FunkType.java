package penta.lang.funk.check;

import java.util.List;
import java.util.Locale;
import penta.lang.support.Wording;

/** A type. Types are equal by structure; the size of an array is no part of its type. */
public sealed interface FunkType {

  /** The types that are not made of others. */
  enum Basic implements FunkType {
    INT,
    DOUBLE,
    CHAR,
    BOOL,
    /** The result of a function that has none. */
    NOTHING,
    /** The type of something that has an error. It fits everywhere, so that no other follows. */
    UNKNOWN
  }

  record Array(FunkType element) implements FunkType {
    static final Array STRING = new Array(Basic.CHAR);
  }

  record Function(List<FunkType> parameters, FunkType result) implements FunkType {}

  /** Tells whether values of this type are arrays or functions, whose copying takes work. */
  default boolean isCompound() {
    return !(this instanceof Basic);
  }

  default boolean fits(FunkType wanted) {
    return this == Basic.UNKNOWN || wanted == Basic.UNKNOWN || equals(wanted);
  }

  /** Returns the type as a program would write it, between backquotes. */
  default String quoted() {
    return Wording.quote(spelled());
  }

  default String spelled() {
    return spell(this, new StringBuilder()).toString();
  }

  private static StringBuilder spell(FunkType type, StringBuilder text) {
    return switch (type) {
      case Basic basic -> text.append(basic.name().toLowerCase(Locale.ROOT));
      case Array array -> spell(array.element(), text.append("[]"));
      case Function(List<FunkType> parameters, FunkType result) -> {
        text.append("func(");
        for (int i = 0; i < parameters.size(); i++) {
          spell(parameters.get(i), text.append(i == 0 ? "" : ", "));
        }
        yield result == Basic.NOTHING ? text.append(")") : spell(result, text.append(") "));
      }
    };
  }
}
