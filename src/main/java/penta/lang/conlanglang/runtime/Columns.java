package penta.lang.conlanglang.runtime;

import java.util.Arrays;
import penta.runtime.MemoryAudit;

/** What lists and dictionaries do to a column without knowing the type of its elements. */
final class Columns {
  /** The JVM refuses arrays that are a little longer. */
  static final int LONGEST = Integer.MAX_VALUE - 16;

  private Columns() {}

  /** Returns a new column for the same kind of element as {@code model}. */
  static Object like(Object model, int length) {
    MemoryAudit.reserve((long) Integer.BYTES * length);
    if (model instanceof int[]) {
      return new int[length];
    }
    return model instanceof double[] ? new double[length] : new Object[length];
  }

  /** Lets the collector have whatever a slot refers to. */
  static void release(Object column, int slot) {
    if (column instanceof Object[] references) {
      Arrays.fill(references, slot, slot + 1, null);
    }
  }

  /** Tells whether two floats are the same key or member: 0.0 is -0.0, and NaN is NaN. */
  static boolean same(double one, double other) {
    return one == other || (Double.isNaN(one) && Double.isNaN(other));
  }
}
