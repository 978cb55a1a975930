package penta.runtime;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.runtime.Stopped.Reason;

/**
 * Weighs the heap, by a full collection, for all runs that have a limit on memory.
 *
 * <p>When the heap has grown by more than a limit while several runs were allocating, nothing tells
 * which of them keeps the data. Then they take turns: all but one are held, and the heap is weighed
 * after each turn, until the culprit is found or the heap has shrunk.
 */
public final class MemoryAudit {
  /** Smaller blocks are not worth asking about in advance. */
  private static final long LARGE_BLOCK_BYTES = 1 << 20;

  /** Programs run this many times as long as a weighing took, before the next on mere suspicion. */
  private static final int REST_FACTOR = 8;

  private static final long SHORTEST_TURN_NANOS = MILLISECONDS.toNanos(50);

  private static final List<MemoryAccount> ACCOUNTS = new ArrayList<>();

  /** The only run that is not held, or null if none is. */
  private static @Nullable MemoryAccount turn;

  private static long lastWeighing;
  private static long restNanos;

  private MemoryAudit() {}

  /**
   * Stops the calling program if a block of this size would take it over its limit. To find that
   * out afterwards, the block would first have to be filled, however large it is.
   */
  public static void reserve(long bytes) {
    if (bytes >= LARGE_BLOCK_BYTES && Thread.currentThread() instanceof ProgramThread thread) {
      Supervisor supervisor = thread.supervisor();
      MemoryAccount account = supervisor == null ? null : supervisor.account();
      if (account != null && account.isLarge(bytes) && !hasRoom(account, bytes)) {
        throw new Stopped(Reason.MEMORY);
      }
    }
  }

  /** The primitive that compiled code passes the length of a new array through. */
  public static int reserveArray(int length, int elementBytes) {
    reserve((long) length * elementBytes);
    return length;
  }

  private static synchronized boolean hasRoom(MemoryAccount account, long bytes) {
    if (account.needsFirstWeighing(bytes) || account.mayBeOver(bytes)) {
      weigh();
    }
    return !account.isOver(bytes);
  }

  static synchronized MemoryAccount open(Supervisor run, long limit) {
    MemoryAccount account = new MemoryAccount(run, limit);
    ACCOUNTS.add(account);
    run.setHeld(turn != null);
    return account;
  }

  static synchronized void close(MemoryAccount account) {
    if (turn == account) {
      passTurn();
    }
    ACCOUNTS.remove(account);
    if (turn == account || ACCOUNTS.size() == 1) {
      giveTurn(null);
    }
  }

  /** Weighs the heap if a run gives cause to. Each run's supervisor calls this at every tick. */
  static synchronized void review(MemoryAccount account) {
    long waited = System.nanoTime() - lastWeighing;
    boolean isDue =
        turn == null
            ? account.needsFirstWeighing(0)
                || (account.mayBeOver(0) && (waited > restNanos || account.seemsOver()))
            : turn == account
                && (waited > Math.max(restNanos, SHORTEST_TURN_NANOS) || account.seemsOver());
    if (isDue) {
      weigh();
    }
  }

  private static void weigh() {
    if (turn != null) {
      // What it allocated from here on would count against the proof in the next run's turn.
      turn.run.setHeld(true);
    }
    ACCOUNTS.forEach(MemoryAccount::expectWeighing);
    long start = System.nanoTime();
    long heap = HostJvm.collect();
    lastWeighing = System.nanoTime();
    restNanos = REST_FACTOR * (lastWeighing - start);
    boolean ranAlone = turn != null || ACCOUNTS.size() == 1;
    boolean isCrowded = ranAlone && heap > Runtime.getRuntime().maxMemory() / 2;
    boolean isInDoubt = false;
    for (MemoryAccount account : ACCOUNTS) {
      account.enter(heap, turn != null && turn != account, isCrowded);
      if (account.isOver(0)) {
        account.run.stop(Reason.MEMORY);
      } else {
        isInDoubt |= account.isSuspect();
      }
    }
    if (isInDoubt && ACCOUNTS.size() > 1) {
      passTurn();
    } else {
      giveTurn(null);
    }
  }

  private static void passTurn() {
    giveTurn(ACCOUNTS.get((ACCOUNTS.indexOf(turn) + 1) % ACCOUNTS.size()));
  }

  /** Holds before it releases, so that the signal is not lowered and raised again. */
  private static void giveTurn(@Nullable MemoryAccount next) {
    turn = next;
    for (MemoryAccount account : ACCOUNTS) {
      if (account != next) {
        account.run.setHeld(next != null);
      }
    }
    if (next != null) {
      next.run.setHeld(false);
    }
  }
}
