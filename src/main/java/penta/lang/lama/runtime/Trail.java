package penta.lang.lama.runtime;

import penta.runtime.Int;

/**
 * Notices that a walk into a value has come round to where it was, in constant space (Brent's
 * method): it remembers only the object that it met at the last depth that was a power of two.
 */
record Trail(Object landmark, long depth) {
  static final Trail START = new Trail(Int.ZERO, 0);

  boolean returnsTo(Object boxed) {
    return boxed == landmark;
  }

  Trail enter(Object boxed) {
    long deeper = depth + 1;
    return new Trail(Long.bitCount(deeper) == 1 ? boxed : landmark, deeper);
  }
}
