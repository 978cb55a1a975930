package penta.lang.lama.syntax;

/** Where a new operator goes, relative to the precedence level of another one. */
public enum Placement {
  /** On the same level. */
  AT,
  /** On a new level, just looser. */
  BEFORE,
  /** On a new level, just tighter. */
  AFTER
}
