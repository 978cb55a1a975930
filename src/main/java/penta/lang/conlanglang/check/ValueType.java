package penta.lang.conlanglang.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import penta.source.Span;

/** A type of the language. Its {@code toString} spells it as a program would. */
public sealed interface ValueType {
  /** Returns the type that a tag is over, or any other type itself. */
  default ValueType base() {
    return this;
  }

  /** The types that are not made of others. */
  enum Basic implements ValueType {
    INT,
    FLOAT,
    BOOL,
    STRING,
    REGEX,
    /** The type of whatever has been reported as an error. No other type is made of it. */
    UNKNOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record ListOf(ValueType element) implements ValueType {
    @Override
    public String toString() {
      return "list<" + element + ">";
    }
  }

  record DictionaryOf(ValueType key, ValueType value) implements ValueType {
    @Override
    public String toString() {
      return "dict<" + key + "," + value + ">";
    }
  }

  record FunctionOf(List<ValueType> parameters, ValueType result) implements ValueType {
    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(",", "fun<", ":" + result + ">");
      parameters.forEach(parameter -> text.add(parameter.toString()));
      return text.toString();
    }
  }

  /** A member of a {@code type} set. The place of its declaration tells it from all others. */
  record Tag(String name, ValueType base, Span declaration) implements ValueType {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A typedef. It is equal only to itself. */
  final class Structure implements ValueType {
    private final String name;
    private final Span declaration;
    private final Map<String, Child> children;

    /** The child that is declared after {@code index} others. */
    public record Child(String name, int index, ValueType type, Span declaration) {}

    Structure(String name, Span declaration, Map<String, Child> children) {
      this.name = name;
      this.declaration = declaration;
      this.children = Collections.unmodifiableMap(new LinkedHashMap<>(children));
    }

    Span declaration() {
      return declaration;
    }

    /** Returns the children by name, in the order of their declarations. */
    public Map<String, Child> children() {
      return children;
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
