package penta.lang.langlang.runtime.automaton;

/** Arithmetic on the lengths of words and on counts of repeats, which must not overflow. */
final class Lengths {
  /** Above every length: there is no bound. */
  static final long UNBOUNDED = Long.MAX_VALUE;

  /** Stands for every finite length that is too large to count. */
  private static final long VAST = UNBOUNDED - 1;

  private Lengths() {}

  static long sum(long one, long other) {
    if (one == UNBOUNDED || other == UNBOUNDED) {
      return UNBOUNDED;
    }
    return one > VAST - other ? VAST : one + other;
  }

  static long product(long one, long other) {
    if (one == 0 || other == 0) {
      return 0;
    }
    if (one == UNBOUNDED || other == UNBOUNDED) {
      return UNBOUNDED;
    }
    return one > VAST / other ? VAST : one * other;
  }
}
