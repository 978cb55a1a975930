package penta.lang.langlang.check;

/** What an operator asks of one of its operands. */
enum Expectation {
  INTEGER("an integer"),
  LANGUAGE("a language"),
  LANGUAGE_OR_STRING("a language or a string"),
  PRINTABLE("an integer, a string or a language");

  final String description;

  Expectation(String description) {
    this.description = description;
  }

  boolean admits(ValueType type) {
    return switch (type) {
      case INTEGER -> this == INTEGER || this == PRINTABLE;
      case STRING -> this == LANGUAGE_OR_STRING || this == PRINTABLE;
      case LANGUAGE -> this != INTEGER;
      case UNIT -> false;
      case UNKNOWN -> true;
    };
  }
}
