package penta.lang.conlanglang.syntax;

/** A binary operator between two values. */
public enum Operator {
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  ADD,
  SUBTRACT,
  CONCATENATE,
  LESS,
  GREATER,
  EQUAL,
  AND,
  OR;

  public boolean compares() {
    return this == LESS || this == GREATER || this == EQUAL;
  }
}
