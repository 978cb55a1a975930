package penta.lang.funk.runtime;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import penta.runtime.Console;
import penta.runtime.Failure;
import penta.runtime.Stopped;

/**
 * Puts the output and the failures of all threads in the order of a serial run.
 *
 * <p>The run is a list of segments. Starting a task splits the current one: the task takes it over,
 * and its parent goes on in a new one just after it. The first open segment has <em>its turn</em>
 * and writes to the console; the others keep their text until then.
 *
 * <p>A segment is written by the one thread that runs it. All else needs the scheduler's lock.
 */
final class Transcript {
  /** With this much text held back, a thread had better wait for its turn than print on. */
  private static final long MOST_HELD_BYTES = 32 << 20;

  private final Console console;
  private final AtomicLong heldBytes = new AtomicLong();
  private @Nullable Segment first;
  private @Nullable Segment failed;

  /** A stretch of the serial run that one thread runs without starting a task. */
  static final class Segment {
    private @Nullable Segment previous;
    private @Nullable Segment next;
    private @Nullable ByteArrayOutputStream held;
    private @Nullable Task task;
    private @Nullable Throwable failure;
    private boolean closed;
    private volatile boolean hasTurn;

    boolean hasTurn() {
      return hasTurn;
    }
  }

  Transcript(Console console) {
    this.console = console;
  }

  /** Returns the segment that the program starts in. */
  Segment begin() {
    first = new Segment();
    first.hasTurn = true;
    return first;
  }

  /** Hands a task its first segment, and returns the one in which its parent goes on. */
  Segment split(Task task) {
    Segment taken = task.firstSegment();
    Segment rest = new Segment();
    taken.task = task;
    link(rest, taken.next);
    link(taken, rest);
    return rest;
  }

  void write(Segment segment, byte[] bytes, int length) {
    if (segment.hasTurn) {
      release(segment);
      console.write(bytes, 0, length);
      return;
    }
    if (segment.held == null) {
      segment.held = new ByteArrayOutputStream();
    }
    segment.held.write(bytes, 0, length);
    heldBytes.addAndGet(length);
  }

  boolean isFull() {
    return heldBytes.get() > MOST_HELD_BYTES;
  }

  /** Ends the last segment of a task, and writes out whatever that gives its turn. */
  void close(Segment segment, Task task, @Nullable Throwable failure) {
    segment.closed = true;
    segment.task = task;
    segment.failure = failure;
    if (segment.hasTurn) {
      passTurn();
    } else if (segment.held == null && failure == null) {
      link(segment.previous, segment.next);
    }
  }

  /** Tells whether the serial run has come to its end or to a failure. */
  boolean isComplete() {
    return first == null || hasFailed();
  }

  boolean hasFailed() {
    return failed != null;
  }

  /** Returns the task that the segment whose turn it is was last handed to. */
  Optional<Task> earliestTask() {
    return Optional.ofNullable(first == null ? null : first.task);
  }

  /** Throws the failure that ended the serial run, if one did. */
  void rethrowFailure() {
    if (failed != null && failed.task != null && failed.failure != null) {
      failed.task.completeTrace(failed.failure);
      if (failed.failure instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failed.failure;
    }
  }

  private void passTurn() {
    while (first != null && first.closed) {
      try {
        release(first);
      } catch (Failure | Stopped | OutOfMemoryError unwritten) {
        first.failure = unwritten;
      }
      if (first.failure != null) {
        failed = first;
        return;
      }
      Segment passed = first;
      first = passed.next;
      passed.next = null;
      link(null, first);
    }
    if (first != null) {
      first.hasTurn = true;
    }
  }

  private void release(Segment segment) {
    ByteArrayOutputStream held = segment.held;
    if (held != null) {
      segment.held = null;
      heldBytes.addAndGet(-held.size());
      console.write(held.toByteArray());
    }
  }

  private static void link(@Nullable Segment before, @Nullable Segment after) {
    if (before != null) {
      before.next = after;
    }
    if (after != null) {
      after.previous = before;
    }
  }
}
