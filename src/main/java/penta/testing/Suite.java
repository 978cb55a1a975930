package penta.testing;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Plays many cases side by side, and hands over their verdicts in the order of the cases. */
public final class Suite {
  private final Player player;
  private final int jobs;

  /** Hears how a suite is going, always on the thread that plays it. */
  public interface Listener {
    void judged(Verdict verdict);

    void progressed(int done, int total);
  }

  public Suite(Player player, int jobs) {
    this.player = player;
    this.jobs = jobs;
  }

  /** An interrupt stops all programs. The results are then those so far, and say so. */
  public Results play(List<StoredCase> cases, Listener listener) {
    long start = System.nanoTime();
    List<Verdict> verdicts = new ArrayList<>();
    boolean isComplete = true;
    try (ExecutorService pool = Executors.newFixedThreadPool(jobs)) {
      try {
        collect(cases, pool, listener, verdicts);
      } catch (InterruptedException _) {
        isComplete = false;
      } finally {
        pool.shutdownNow();
      }
    }
    return new Results(verdicts, Duration.ofNanos(System.nanoTime() - start), isComplete);
  }

  private void collect(
      List<StoredCase> cases, ExecutorService pool, Listener listener, List<Verdict> verdicts)
      throws InterruptedException {
    CompletionService<Optional<Verdict>> finished = new ExecutorCompletionService<>(pool);
    Deque<Future<Optional<Verdict>>> inOrder = new ArrayDeque<>();
    for (StoredCase stored : cases) {
      inOrder.add(finished.submit(() -> player.judge(stored)));
    }
    for (int done = 0; done < cases.size(); done++) {
      listener.progressed(done, cases.size());
      Future<Optional<Verdict>> _ = finished.take();
      while (!inOrder.isEmpty() && inOrder.getFirst().isDone()) {
        Optional<Verdict> verdict = inOrder.removeFirst().resultNow();
        verdict.ifPresent(verdicts::add);
        verdict.ifPresent(listener::judged);
      }
    }
  }
}
