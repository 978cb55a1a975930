package penta.lang.lama.machine;

import java.util.List;
import penta.lang.lama.machine.Op.Code;

/**
 * Joins the commonest runs of instructions into one. Going from one instruction to the next costs
 * more than most of them do, and the translation is wordy.
 */
final class Fusion {
  private Fusion() {}

  /** Shortens the end of some code, into the middle of which nothing jumps. */
  static void shortenEnd(List<Op> ops) {
    Op last = ops.getLast();
    if (endsWith(ops, Code.STORE_SLOT, Code.DROP)) {
      replace(
          ops,
          2,
          new Op(Code.POP_INTO_SLOT, beforeLast(ops).number(), last.operand(), last.span()));
    } else if (endsWith(ops, Code.LOAD_SLOT, Code.BINOP)) {
      replace(
          ops,
          2,
          new Op(Code.BINOP_WITH_SLOT, beforeLast(ops).number(), last.operand(), last.span()));
    } else if (endsWith(ops, Code.DUP, Code.PUSH, Code.ELEM)) {
      replace(ops, 3, new Op(Code.PUSH_PART, 0, beforeLast(ops).operand(), last.span()));
    } else if (endsWith(ops, Code.DUP, Code.IS_SEXP, Code.JUMP_UNLESS_ZERO)) {
      replace(
          ops, 3, new Op(Code.JUMP_IF_SEXP, last.number(), beforeLast(ops).operand(), last.span()));
    } else if (endsWith(ops, Code.DUP, Code.DROP)) {
      ops.subList(ops.size() - 2, ops.size()).clear();
    }
  }

  private static boolean endsWith(List<Op> ops, Code... codes) {
    int first = ops.size() - codes.length;
    boolean matches = first >= 0;
    for (int i = 0; matches && i < codes.length; i++) {
      matches = ops.get(first + i).code() == codes[i];
    }
    return matches;
  }

  private static Op beforeLast(List<Op> ops) {
    return ops.get(ops.size() - 2);
  }

  private static void replace(List<Op> ops, int count, Op fused) {
    ops.subList(ops.size() - count, ops.size()).clear();
    ops.add(fused);
  }
}
