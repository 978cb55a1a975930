package penta.lang.fortyone.check;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The type of a 41++ value. There is one object for each type, so types are compared by identity.
 * {@code toString} gives the printed form.
 */
public sealed interface ValueType
    permits ValueType.Simple, ValueType.ArrayType, ValueType.Parameter, StructureType {

  /** The types that are not made of others. */
  enum Simple implements ValueType {
    NUMBER,
    CHARACTER,
    BOOL,
    STRING,
    TYPE,
    VOID,
    /** The type of what has been reported as wrong. It fits everywhere, so errors do not spread. */
    UNKNOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Made by {@link Types#arrayOf}. */
  final class ArrayType implements ValueType {
    private final ValueType element;

    ArrayType(ValueType element) {
      this.element = element;
    }

    public ValueType element() {
      return element;
    }

    @Override
    public String toString() {
      return "(array of " + element + ")";
    }
  }

  /** A variable of a structure's pattern, as it stands in the types of that structure's fields. */
  final class Parameter implements ValueType {
    private final String spelling;
    private final int index;

    Parameter(String spelling, int index) {
      this.spelling = spelling;
      this.index = index;
    }

    int index() {
      return index;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }

  /** A field of a structure, which was declared after {@code index} others. */
  record Field(String name, int index, ValueType type) {}

  default List<Field> fields() {
    return List.of();
  }

  default @Nullable Field field(String name) {
    return null;
  }

  /** Tells whether an error that has been reported may hide some fields of this type. */
  default boolean mayLackFields() {
    return this == Simple.UNKNOWN;
  }

  /** Tells whether values of this type have the read-only field {@code length}, or {@code size}. */
  default boolean hasLength() {
    return this instanceof ArrayType || this == Simple.STRING;
  }
}
