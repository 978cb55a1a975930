package penta.lang.funk.runtime;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.SequencedSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import penta.runtime.Closure;
import penta.runtime.Execution;
import penta.runtime.Stopped;

/**
 * Runs the blocks of one program on all processors.
 *
 * <p>Most blocks run inline, as calls. A few are kept in a queue as tasks, and a free processor
 * takes the oldest, which in a recursion is the largest. So few blocks become tasks that one lock
 * can guard them all.
 *
 * <p>A thread that needs a result runs the task itself if it is still queued. Otherwise it sleeps,
 * and another thread takes its processor. It never runs an unrelated task meanwhile, which might
 * never end. A task only waits for tasks that come before it in a serial run, so there is no
 * deadlock.
 *
 * <p>Every processor may be stuck in an endless loop that a serial run would never reach, because a
 * queued task fails first. So the earliest task, if it waits too long, gets an extra thread: a
 * <em>rescuer</em>.
 */
public final class Scheduler {
  /** A thread may always have this many tasks queued, so that a free processor finds one. */
  private static final int QUEUED_PER_THREAD = 3;

  /** Beyond that, a loop of blocks may queue as many as keep all processors busy. */
  private static final int QUEUED_PER_PROCESSOR = 2;

  /** Sleeping threads are replaced until there are this many threads a processor. */
  private static final int THREADS_PER_PROCESSOR = 16;

  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final int processors = Runtime.getRuntime().availableProcessors();
  private final Throttle throttle = new Throttle();
  private final Transcript transcript = new Transcript(Execution.current().console());

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition workOffered = lock.newCondition();
  private final Condition taskFinished = lock.newCondition();
  private final Condition runComplete = lock.newCondition();
  private final SequencedSet<Task> queue = new LinkedHashSet<>();
  private final List<Worker> workers = new ArrayList<>();
  private int idle;

  // Changed under the lock, and read without it to decide about a block.
  private volatile int queued;
  private final AtomicInteger running = new AtomicInteger();

  private Scheduler() {}

  /** Runs a program and all its blocks. When this returns or fails, their threads have ended. */
  public static void run(Closure program) throws InterruptedException {
    Scheduler scheduler = new Scheduler();
    scheduler.supervise(new Task(program, scheduler.transcript.begin(), null));
    for (Worker worker : scheduler.workers) {
      worker.join();
    }
    scheduler.transcript.rethrowFailure();
  }

  Throttle throttle() {
    return throttle;
  }

  Transcript transcript() {
    return transcript;
  }

  /** Tells whether a block should become a task. Every block asks, so this takes no lock. */
  boolean wantsTask(Worker worker, int place) {
    // A rescuer's task stays the earliest as long as it queues nothing that has to wait.
    boolean hasRoom =
        worker.isRescuer()
            ? running.get() + queued < processors
            : worker.queued.get() < QUEUED_PER_THREAD || queued < QUEUED_PER_PROCESSOR * processors;
    return hasRoom && processors > 1 && throttle.allows(place);
  }

  /** Queues a task, and returns the segment in which its parent goes on. */
  Transcript.Segment offer(Task task) {
    lock.lock();
    try {
      queue.add(task);
      count(task, 1);
      Transcript.Segment rest = transcript.split(task);
      employProcessor();
      return rest;
    } finally {
      lock.unlock();
    }
  }

  /** Returns true at once if the caller is to run the task, or false when another thread has. */
  boolean claimOrAwait(Task task) {
    lock.lock();
    try {
      if (claim(task)) {
        return true;
      }
      sleepUntil(task::isDone);
      return false;
    } finally {
      lock.unlock();
    }
  }

  void awaitTurn(Transcript.Segment segment) {
    lock.lock();
    try {
      sleepUntil(segment::hasTurn);
    } finally {
      lock.unlock();
    }
  }

  void finish(Task task, Transcript.Segment last, @Nullable Throwable failure) {
    lock.lock();
    try {
      task.markDone();
      transcript.close(last, task, failure);
      taskFinished.signalAll();
      if (transcript.isComplete()) {
        workOffered.signalAll();
        runComplete.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Starts the program, keeps time while it runs, and stops what outlives it. */
  private void supervise(Task program) throws InterruptedException {
    lock.lock();
    try {
      startThreadFor(program, false);
      while (!transcript.isComplete()) {
        if (runComplete.awaitNanos(TICK_NANOS) <= 0) {
          throttle.tick();
          transcript.earliestTask().ifPresent(this::rescueIfStarved);
        }
      }
      if (transcript.hasFailed()) {
        workers.forEach(worker -> worker.requestStop(Stopped.Reason.INTERRUPT));
      }
    } finally {
      lock.unlock();
    }
  }

  private void rescueIfStarved(Task task) {
    Task.Start start = task.start();
    if (start != null && System.nanoTime() - start.time() > PATIENCE_NANOS && claim(task)) {
      startThreadFor(task, true);
    }
  }

  private void startThreadFor(Task task, boolean isRescuer) {
    startThread(
        isRescuer,
        () -> {
          Worker.current().execute(task);
          retire();
        });
    running.incrementAndGet();
  }

  private void startThread(boolean isRescuer, Runnable work) {
    workers.removeIf(worker -> !worker.isAlive());
    Worker worker = new Worker(this, isRescuer, work);
    worker.start();
    workers.add(worker);
  }

  /** Gives up the processor of a thread that was started for one task. */
  private void retire() {
    lock.lock();
    try {
      running.decrementAndGet();
      employProcessor();
    } finally {
      lock.unlock();
    }
  }

  /** If a processor is free and a task is queued, sees to it that a thread comes for the task. */
  private void employProcessor() {
    if (!canStartTask() || transcript.isComplete()) {
      return;
    }
    if (idle > 0) {
      workOffered.signal();
    } else if (workers.size() < THREADS_PER_PROCESSOR * processors) {
      try {
        startThread(false, this::serve);
        idle++;
      } catch (OutOfMemoryError _) {
        // The system has no thread to spare, so the task waits for one that exists.
      }
    }
  }

  private void serve() {
    for (Task task = nextTask(false); task != null; task = nextTask(true)) {
      Worker.current().execute(task);
    }
  }

  /** Waits for a task and a processor to run it on. Returns null when the run is complete. */
  private @Nullable Task nextTask(boolean wasRunning) {
    lock.lock();
    try {
      if (wasRunning) {
        running.decrementAndGet();
        idle++;
      }
      while (!canStartTask() && !transcript.isComplete()) {
        workOffered.awaitUninterruptibly();
      }
      if (transcript.isComplete()) {
        return null;
      }
      Task oldest = queue.getFirst();
      claim(oldest);
      idle--;
      running.incrementAndGet();
      employProcessor();
      return oldest;
    } finally {
      lock.unlock();
    }
  }

  private boolean canStartTask() {
    return !queue.isEmpty() && running.get() < processors;
  }

  private void sleepUntil(BooleanSupplier condition) {
    running.decrementAndGet();
    try {
      employProcessor();
      while (!condition.getAsBoolean()) {
        if (transcript.isComplete()) {
          throw new Overtaken();
        }
        taskFinished.awaitUninterruptibly();
      }
    } finally {
      running.incrementAndGet();
    }
  }

  private boolean claim(Task task) {
    boolean wasQueued = queue.remove(task);
    if (wasQueued) {
      count(task, -1);
    }
    return wasQueued;
  }

  private void count(Task task, int change) {
    queued = queue.size();
    Objects.requireNonNull(task.start()).worker().queued.addAndGet(change);
  }
}
