package penta.lang.langlang.syntax;

/** An operator that stands between two operands. */
public enum Operator {
  CONCATENATION,
  UNION,
  INTERSECTION,
  POWER,
  /** {@code a * n}: a few words of a star, not the star itself. */
  COUNTED_STAR
}
