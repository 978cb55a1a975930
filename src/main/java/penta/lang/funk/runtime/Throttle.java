package penta.lang.funk.runtime;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Keeps blocks that are too short to be worth a thread from costing more than they gain.
 *
 * <p>Nobody knows in advance how long a block will take, so each <em>place</em> may waste a little
 * time a tick on tasks that turn out useless. Once that is spent, its blocks run inline until the
 * next tick. A place is a block in the source at one depth of nesting, so the many short blocks at
 * the leaves of a recursion do not hold back the long ones at its root.
 */
final class Throttle {
  /** Work shorter than this is over before another thread has woken up. */
  static final long GRAIN_NANOS = 20_000;

  private static final long ALLOWANCE_NANOS = 100_000;

  /** What queueing a task and waking a thread add to the measured cost of starting it. */
  private static final long HANDOVER_NANOS = 5_000;

  /** Deeper blocks count as one place, and so do sites that are this far apart. */
  private static final int DEPTHS = 32;

  private static final int SITES = 64;

  private final AtomicLongArray wasted = new AtomicLongArray(SITES * DEPTHS);

  static int place(int site, int depth) {
    return site % SITES * DEPTHS + Math.min(depth, DEPTHS - 1);
  }

  boolean allows(int place) {
    return wasted.get(place) < ALLOWANCE_NANOS;
  }

  void charge(int place, long nanos) {
    wasted.addAndGet(place, nanos + HANDOVER_NANOS);
  }

  void tick() {
    for (int place = 0; place < wasted.length(); place++) {
      long debt = wasted.get(place);
      if (debt > 0) {
        wasted.addAndGet(place, -Math.min(debt, ALLOWANCE_NANOS));
      }
    }
  }
}
