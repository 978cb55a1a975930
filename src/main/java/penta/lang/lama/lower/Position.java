package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.VOID;

import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Type;

/** What becomes of a term's value. The last part of a sequence, and every branch, inherits it. */
enum Position {
  /** It is dropped. */
  EFFECT,
  VALUE,
  /** It is the function's result, so a call here is a tail call. */
  TAIL;

  Type type() {
    return this == EFFECT ? VOID : DYNAMIC;
  }

  /** Returns a statement, followed by 0 if a value is needed. */
  Node valueless(Node statement) {
    return this == EFFECT ? statement : Ir.sequence(statement, Operands.ZERO);
  }
}
