package penta.lang.lama.syntax;

/** How operators of one precedence level group when several stand in a row. */
public enum Associativity {
  LEFT,
  RIGHT,
  /** They do not: the program must use parentheses. */
  NONE
}
