package penta.lang.lama.interpreter;

import penta.lang.lama.engine.Frame;

/** What a term does: a function from the frame in which it runs to its value. */
interface Meaning {
  Object evaluate(Frame frame);

  /** Evaluates some terms from left to right, into the start of a new array. */
  static Object[] evaluateAll(Meaning[] terms, Frame frame, int length) {
    Object[] values = new Object[length];
    for (int i = 0; i < terms.length; i++) {
      values[i] = terms[i].evaluate(frame);
    }
    return values;
  }
}
