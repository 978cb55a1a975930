package penta.lang.fortyone.check;

/** What a built-in function does, whichever of its spellings was used. */
public enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  QUOTIENT,
  REMAINDER,
  NEGATE,
  /** A plus sign before a number. */
  KEEP,
  ADD_CHARACTERS,
  SUBTRACT_CHARACTERS,
  /** Like {@code UNEQUAL}, takes two values of any types. */
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  AND,
  OR,
  NOT,
  /** Takes a position and an array. */
  ELEMENT,
  /** Takes a position, an array and a value. */
  SET_ELEMENT,
  JOIN,
  SPLIT,
  COMBINE,
  PRINT
}
