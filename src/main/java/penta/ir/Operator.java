package penta.ir;

/** An operation on two values of one type that gives a value of that type, and never fails. */
public enum Operator {
  /** Like {@code SUBTRACT} and {@code MULTIPLY}, wraps around on integers. */
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** On integers, rounds towards zero and needs a divisor other than 0: see {@link Ir#divide}. */
  DIVIDE,
  /** Has the sign of the dividend. On integers, needs a divisor other than 0. */
  REMAINDER,
  /** Like {@code OR} and {@code XOR}, takes booleans too, and evaluates both operands. */
  AND,
  OR,
  XOR,
  /** Like {@code SHIFT_RIGHT}, takes its count modulo the width of the type. */
  SHIFT_LEFT,
  /** Copies the sign bit. */
  SHIFT_RIGHT
}
