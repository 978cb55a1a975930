package penta.lang.funk.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import penta.runtime.Closure;

/** A block that was offered to other threads, or the whole program. */
public final class Task {
  /**
   * Where a block was started.
   *
   * @param parent the origin of the task that started it, or null if that is the whole program
   * @param calls holds the stack of the starting thread
   */
  record Origin(@Nullable Origin parent, Throwable calls) {}

  /**
   * What the scheduler wants to know of a block.
   *
   * @param place its site and depth, as the {@link Throttle} numbers them
   * @param depth how many blocks it is nested in, itself included
   * @param time when it was started, in nanoseconds
   */
  record Start(Worker worker, Origin origin, int place, int depth, long time) {}

  private final @Nullable Start start;
  private final Transcript.Segment firstSegment;
  private @Nullable Closure code;
  private @Nullable Object result;
  private boolean failed;
  private volatile boolean done;

  /** The nanoseconds that making this a task has cost its parent. */
  final AtomicLong cost = new AtomicLong();

  /** The nanoseconds that it ran for, once it is done. */
  private long duration;

  Task(Closure code, Transcript.Segment firstSegment, @Nullable Start start) {
    this.code = code;
    this.firstSegment = firstSegment;
    this.start = start;
  }

  /** Returns null for the whole program. */
  @Nullable Start start() {
    return start;
  }

  Transcript.Segment firstSegment() {
    return firstSegment;
  }

  /** Runs the code, and gives what it threw, if anything. */
  @Nullable Throwable run() {
    long began = System.nanoTime();
    try {
      Closure body = Objects.requireNonNull(code);
      code = null;
      result = body.call(0);
      // Every copy of the pending variable will take this same value.
      Sharing.share(result);
      duration = System.nanoTime() - began;
      return null;
    } catch (RuntimeException | Error problem) {
      failed = true;
      return problem;
    }
  }

  /** Tells whether a task that has run took longer than it takes to hand it over. */
  boolean wasWorthwhile() {
    return duration > Throttle.GRAIN_NANOS + cost.get();
  }

  void markDone() {
    done = true;
  }

  boolean hasResult() {
    return done && !failed;
  }

  boolean isDone() {
    return done;
  }

  /** Returns the result of a finished task. If it failed, so has all that comes after it. */
  @Nullable Object result() {
    if (failed) {
      throw new Overtaken();
    }
    return result;
  }

  /** Gives a failure of this task the calls it would have had if no block had left its thread. */
  void completeTrace(Throwable failure) {
    List<StackTraceElement> calls = new ArrayList<>();
    StackTraceElement[] stack = failure.getStackTrace();
    for (Origin origin = start == null ? null : start.origin();
        origin != null && framesInsideTask(stack) < stack.length;
        origin = origin.parent()) {
      calls.addAll(Arrays.asList(stack).subList(0, framesInsideTask(stack)));
      stack = origin.calls().getStackTrace();
    }
    calls.addAll(Arrays.asList(stack));
    failure.setStackTrace(calls.toArray(new StackTraceElement[0]));
  }

  /** Counts the frames above the innermost {@link #run}; all, if the JVM cut the stack short. */
  private static int framesInsideTask(StackTraceElement[] stack) {
    int count = 0;
    while (count < stack.length && !stack[count].getClassName().equals(Task.class.getName())) {
      count++;
    }
    return count;
  }
}
