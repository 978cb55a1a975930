package penta.lang.tiny.syntax;

import java.util.Arrays;
import java.util.Optional;

/** An infix operator. A comparison gives 1 or 0. */
public enum BinaryOperator {
  EQUAL("==", 1),
  NOT_EQUAL("!=", 1),
  LESS("<", 1),
  GREATER(">", 1),
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 3),
  DIVIDE("/", 3),
  REMAINDER("%", 3);

  private final String spelling;
  private final int precedence;

  BinaryOperator(String spelling, int precedence) {
    this.spelling = spelling;
    this.precedence = precedence;
  }

  static Optional<BinaryOperator> of(Token token) {
    return Arrays.stream(values()).filter(operator -> token.is(operator.spelling)).findFirst();
  }

  int precedence() {
    return precedence;
  }
}
