package penta.runtime;

/**
 * Bounds on the memory that one run keeps. The heap is shared, so the amount itself is unknown.
 *
 * <p>Between two weighings of the heap, the run has gained at least what the heap has gained, less
 * all that other threads have allocated. It has gained at most what it has allocated itself. It is
 * stopped by the lower bound, so never unjustly; the upper bound says when to weigh.
 */
final class MemoryAccount {
  /** Memory is followed in steps of this fraction of the limit. */
  private static final int STEPS = 8;

  final Supervisor run;
  private final long limit;
  private long atLeast;
  private long atMost;

  /** What other threads had allocated just before the last weighing. */
  private long othersThen = HostJvm.allocatedByAll();

  private long othersBeforeWeighing;

  /** The heap at the last weighing; before the first, at the start and with its garbage. */
  private long heapThen = HostJvm.inUse();

  private long smallestHeap = heapThen;
  private long allocatedThen;
  private boolean wasWeighed;

  MemoryAccount(Supervisor run, long limit) {
    this.run = run;
    this.limit = limit;
  }

  /** Tells whether the run would certainly be over its limit with so many bytes more. */
  boolean isOver(long more) {
    return atLeast + more > limit;
  }

  /** Tells whether the last weighing left it open if the run is over its limit. */
  boolean isSuspect() {
    return atMost > limit;
  }

  boolean mayBeOver(long more) {
    long heap = HostJvm.inUse();
    smallestHeap = Math.min(smallestHeap, heap);
    return Math.min(atMost + run.allocated() - allocatedThen, heap - smallestHeap) + more > limit;
  }

  /** Tells whether a weighing now would most likely prove the run to be over its limit. */
  boolean seemsOver() {
    return HostJvm.survivors() - heapThen > Math.max(limit - atLeast, limit / STEPS);
  }

  /** Garbage from before the run would hide as much of its data, unless it is weighed early. */
  boolean needsFirstWeighing(long more) {
    return !wasWeighed && heapThen > limit / STEPS && run.allocated() + more > limit / STEPS;
  }

  boolean isLarge(long bytes) {
    return bytes > limit / STEPS;
  }

  /**
   * Others go on allocating between a weighing and its entry. The next weighing finds that data, so
   * their count for it has to start here.
   */
  void expectWeighing() {
    othersBeforeWeighing = HostJvm.allocatedByAll() - run.allocated();
  }

  /**
   * Enters the result of a weighing.
   *
   * @param wasHeld whether the run has stood still since the last one
   * @param isCrowded whether the heap is so full that others get the benefit of the doubt
   */
  void enter(long heap, boolean wasHeld, boolean isCrowded) {
    long allocated = run.allocated();
    long others = HostJvm.allocatedByAll() - allocated;
    smallestHeap = Math.min(smallestHeap, heap);
    atMost = Math.min(atMost + allocated - allocatedThen, heap - smallestHeap);
    if (!wasHeld) {
      atLeast += heap - heapThen - (isCrowded ? 0 : Math.max(0, others - othersThen));
    }
    atLeast = Math.clamp(atLeast, 0, atMost);
    heapThen = heap;
    allocatedThen = allocated;
    othersThen = othersBeforeWeighing;
    wasWeighed = true;
  }
}
