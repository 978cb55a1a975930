package penta.lang.lama.machine;

import penta.source.Span;

/**
 * An instruction as the processor runs it: every name has become what it stands for.
 *
 * @param number an index, a count or the address of a jump
 * @param operand whatever else the code needs
 */
record Op(Code code, int number, Object operand, Span span) {
  /** What to do. {@link Processor} shows what each takes as its number and its operand. */
  enum Code {
    PUSH,
    DROP,
    DUP,
    SWAP,
    LOAD_SLOT,
    LOAD,
    STORE_SLOT,
    STORE,
    CLEAR,
    BINOP,
    ELEM,
    ELEMENT_ADDRESS,
    STA,
    STRING,
    SEXP,
    ARRAY,
    CLOSURE,
    COPY_CLOSURE,
    IS_SEXP,
    IS_ARRAY,
    IS_STRING,
    PATT,
    JUMP,
    JUMP_IF_ZERO,
    JUMP_UNLESS_ZERO,
    FAIL,
    CALL,
    TAIL_CALL,
    CALL_CLOSURE,
    TAIL_CALL_CLOSURE,
    END,

    // Each of the rest does the work of several; see Fusion.
    POP_INTO_SLOT,
    BINOP_WITH_SLOT,
    PUSH_PART,
    JUMP_IF_SEXP;

    boolean isJump() {
      return this == JUMP
          || this == JUMP_IF_ZERO
          || this == JUMP_UNLESS_ZERO
          || this == JUMP_IF_SEXP;
    }
  }
}
