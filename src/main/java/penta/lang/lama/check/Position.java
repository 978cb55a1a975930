package penta.lang.lama.check;

/** What the place where an expression stands wants of it. */
enum Position {
  /** Nothing: any value is dropped. */
  EFFECT,
  /** The result of a function or unit, which is 0 if the expression has no value. */
  RESULT,
  VALUE,
  /** Something to assign. */
  TARGET;

  boolean allowsNoValue() {
    return this == EFFECT || this == RESULT;
  }
}
