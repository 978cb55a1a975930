package penta.lang.lama.machine.translate;

/** What becomes of a term's value. The last part of a sequence, and every branch, inherits it. */
enum Position {
  /** It is not left on the stack. */
  EFFECT,
  VALUE,
  /** It is a function's result. */
  TAIL
}
