package penta.lang.funk.runtime;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import penta.runtime.Closure;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.ProgramThread;

/** A thread that runs tasks. Its static methods are what a block compiles to. */
public final class Worker extends ProgramThread {
  /**
   * Deeper blocks always run inline, so that an endless recursion of blocks that nobody waits for
   * fills a stack, as it would in a serial run.
   */
  private static final int DEEPEST_TASK = 2_000;

  /** Enough calls of {@link #requireStack} to cover those that the scheduler makes. */
  private static final int SCHEDULER_FRAMES = 256;

  private final Scheduler scheduler;
  private final boolean isRescuer;
  private Transcript.@Nullable Segment segment;
  private Task.@Nullable Origin origin;
  private @Nullable Task lastStarted;

  /** How many blocks, inline or not, the running code is nested in. */
  private int depth;

  /** How many of this thread's tasks are in the queue. */
  final AtomicInteger queued = new AtomicInteger();

  Worker(Scheduler scheduler, boolean isRescuer, Runnable work) {
    super(Execution.current(), work);
    this.scheduler = scheduler;
    this.isRescuer = isRescuer;
  }

  static Worker current() {
    return (Worker) Thread.currentThread();
  }

  /**
   * Decides how the block numbered {@code site} runs. If the answer is yes, the caller runs it and
   * then calls {@link #leaveInline}; if no, it passes the block to {@link #fork}.
   */
  public static boolean enterInline(int site) {
    Worker worker = current();
    if (worker.depth < DEEPEST_TASK
        && worker.scheduler.wantsTask(worker, Throttle.place(site, worker.depth))) {
      return false;
    }
    worker.depth++;
    return true;
  }

  public static void leaveInline() {
    current().depth--;
  }

  /** Offers a block to the other threads. */
  public static Task fork(Closure code, int site) {
    return current().startTask(code, site);
  }

  private Task startTask(Closure code, int site) {
    long before = System.nanoTime();
    requireStack(SCHEDULER_FRAMES);
    Task.Origin here = new Task.Origin(origin, new Throwable());
    long now = System.nanoTime();
    int place = Throttle.place(site, depth);
    Task.Start start = new Task.Start(this, here, place, depth + 1, now);
    Task task = new Task(code, segment(), start);
    task.cost.set(now - before);
    segment = scheduler.offer(task);
    lastStarted = task;
    return task;
  }

  /** Returns the result of a task, which this thread runs itself if no other has begun to. */
  @Nullable Object join(Task task) {
    if (!task.hasResult() && Objects.requireNonNull(task.start()).worker().scheduler != scheduler) {
      throw new Failure("this needs a block that an earlier entry left unfinished");
    }
    if (!task.isDone()) {
      requireStack(SCHEDULER_FRAMES);
      Task.Start start = Objects.requireNonNull(task.start());
      if (task == lastStarted && queued.get() <= 1 && isShort(start.time())) {
        charge(task, task.cost.get());
      }
      if (scheduler.claimOrAwait(task)) {
        execute(task);
      }
    }
    return task.result();
  }

  /** Runs a task to its end, perhaps in the middle of another. */
  void execute(Task task) {
    Transcript.Segment outerSegment = segment;
    Task.Origin outerOrigin = origin;
    int outerDepth = depth;
    Task.Start start = task.start();
    segment = task.firstSegment();
    origin = start == null ? null : start.origin();
    depth = start == null ? 0 : start.depth();

    Throwable failure = task.run();
    if (!task.wasWorthwhile()) {
      charge(task, task.cost.get());
    }
    scheduler.finish(task, segment(), failure);

    segment = outerSegment;
    origin = outerOrigin;
    depth = outerDepth;
    lastStarted = null;
  }

  /** Blames a copy on the latest task, which may have captured the array that was copied. */
  void noteLongCopy(long nanos) {
    Task task = lastStarted;
    if (task != null) {
      task.cost.addAndGet(nanos);
      if (task.isDone() && !task.wasWorthwhile()) {
        charge(task, nanos);
        lastStarted = null;
      }
    }
  }

  private void charge(Task useless, long nanos) {
    Task.Start start = useless.start();
    if (start != null) {
      scheduler.throttle().charge(start.place(), nanos);
    }
  }

  void write(byte[] bytes, int length) {
    Transcript transcript = scheduler.transcript();
    if (!segment().hasTurn() && transcript.isFull()) {
      requireStack(SCHEDULER_FRAMES);
      scheduler.awaitTurn(segment());
    }
    transcript.write(segment(), bytes, length);
  }

  boolean isRescuer() {
    return isRescuer;
  }

  private Transcript.Segment segment() {
    return Objects.requireNonNull(segment);
  }

  private static boolean isShort(long since) {
    return System.nanoTime() - since < Throttle.GRAIN_NANOS;
  }

  /** If the stack is about to overflow, lets it do so before any shared state is half changed. */
  private static void requireStack(int frames) {
    if (frames > 0) {
      requireStack(frames - 1);
    }
  }
}
