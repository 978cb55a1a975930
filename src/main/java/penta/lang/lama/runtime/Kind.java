package penta.lang.lama.runtime;

import penta.runtime.Closure;
import penta.runtime.Int;

/** The kinds of value, with the numbers that {@code kindOf} gives them. */
enum Kind {
  STRING(0),
  ARRAY(1),
  SEXP(2),
  FUNCTION(3),
  INTEGER(4),
  HANDLE(5);

  final int number;

  Kind(int number) {
    this.number = number;
  }

  static Kind of(Object value) {
    return switch (value) {
      case Int _ -> INTEGER;
      case Sexp _ -> SEXP;
      case byte[] _ -> STRING;
      case Object[] _ -> ARRAY;
      case Closure _ -> FUNCTION;
      default -> HANDLE;
    };
  }
}
