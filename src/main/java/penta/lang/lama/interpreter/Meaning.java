package penta.lang.lama.interpreter;

import penta.lang.lama.engine.Frame;

/** What a term does: a function from the frame in which it runs to its value. */
interface Meaning {
  Object evaluate(Frame frame);

  /** A term that always has the same value. */
  record Constant(Object value) implements Meaning {
    @Override
    public Object evaluate(Frame frame) {
      return value;
    }
  }

  /** An argument or a local. */
  record Local(int slot) implements Meaning {
    @Override
    public Object evaluate(Frame frame) {
      return frame.slots[slot];
    }
  }

  /**
   * Evaluates an operand. Most are locals or constants, and testing for those is much cheaper than
   * a call that could lead anywhere.
   */
  static Object operand(Meaning term, Frame frame) {
    if (term instanceof Local local) {
      return local.evaluate(frame);
    }
    return term instanceof Constant constant ? constant.value() : term.evaluate(frame);
  }

  /** Evaluates some terms from left to right, into the start of a new array. */
  static Object[] evaluateAll(Meaning[] terms, Frame frame, int length) {
    Object[] values = new Object[length];
    for (int i = 0; i < terms.length; i++) {
      values[i] = operand(terms[i], frame);
    }
    return values;
  }
}
