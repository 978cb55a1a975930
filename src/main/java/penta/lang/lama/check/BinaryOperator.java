package penta.lang.lama.check;

/** The built-in operators other than assignment. All of them evaluate both operands. */
public enum BinaryOperator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  /** Equality of integers, and identity of anything else. */
  EQUAL("=="),
  NOT_EQUAL("!="),
  AND("&&"),
  OR("!!"),
  /** Makes a list cell. */
  CONS(":"),
  /** Whether {@code compare} gives 0. Only version 1.30 has it. */
  STRUCTURALLY_EQUAL("=");

  private static final BinaryOperator[] ALL = values();

  private final String spelling;

  BinaryOperator(String spelling) {
    this.spelling = spelling;
  }

  public static BinaryOperator spelled(String spelling) {
    for (BinaryOperator operator : ALL) {
      if (operator.spelling.equals(spelling)) {
        return operator;
      }
    }
    throw new IllegalArgumentException("not a built-in operator: " + spelling);
  }

  public String spelling() {
    return spelling;
  }
}
