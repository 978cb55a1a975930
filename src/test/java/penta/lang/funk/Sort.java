package penta.lang.funk;

import java.util.List;
import java.util.Optional;

/** The types that random programs use. */
enum Sort {
  INT("int"),
  DOUBLE("double"),
  BOOL("bool"),
  CHAR("char"),
  ROW(INT),
  GRID(ROW),
  REALS(DOUBLE),
  FLAGS(BOOL),
  TEXT(CHAR),
  COUNTER("func(int, int) int"),
  COUNTERS(COUNTER),
  SCALER("func(int, bool, double) double"),
  EDITOR("func(int, []int, []int) []int"),
  DRIVER("func(int, func(int, int) int, int) int");

  /** The length of every array. */
  static final int LENGTH = 2;

  static final List<Sort> ALL = List.of(values());
  static final List<Sort> FUNCTIONS = List.of(COUNTER, EDITOR, DRIVER, SCALER);

  final String spelling;
  private final Sort element;

  Sort(String spelling) {
    this.spelling = spelling;
    this.element = null;
  }

  Sort(Sort element) {
    this.spelling = "[]" + element.spelling;
    this.element = element;
  }

  Optional<Sort> element() {
    return Optional.ofNullable(element);
  }

  /** Returns the parameters of a function after the first, which is its fuel. */
  List<Sort> parameters() {
    return switch (this) {
      case COUNTER -> List.of(INT);
      case SCALER -> List.of(BOOL, DOUBLE);
      case EDITOR -> List.of(ROW, ROW);
      case DRIVER -> List.of(COUNTER, INT);
      default -> List.of();
    };
  }

  Sort result() {
    return parameters().getLast();
  }

  boolean isPrintable() {
    return !spelling.contains("func");
  }

  String withSizes() {
    return spelling.replace("[]", "[" + LENGTH + "]");
  }
}
