package penta.lang.langlang.check;

/** The type of an expression. */
public enum ValueType {
  INTEGER("an integer"),
  STRING("a string"),
  LANGUAGE("a language"),
  /** The type of {@code print}. */
  UNIT("the result of a `print`"),
  /** Stands in for what an error has made unknowable, and fits everywhere. */
  UNKNOWN("unknown");

  final String description;

  ValueType(String description) {
    this.description = description;
  }
}
