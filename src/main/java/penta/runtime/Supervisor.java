package penta.runtime;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.runtime.Stopped.Reason;

/**
 * Sees one piece of a run's work to its end. The thread that waits for the work also watches the
 * clock and the memory, so limits need no thread of their own.
 */
final class Supervisor implements Runnable {
  /** How often memory is looked at. */
  private static final long TICK_NANOS = MILLISECONDS.toNanos(5);

  /** How long a stopped program has to unwind and write its output, before it is left behind. */
  private static final long GRACE_NANOS = MILLISECONDS.toNanos(3_000);

  /** Without polls it will hardly notice, but it may be about to end a child process. */
  private static final long GRACE_WITHOUT_POLLS_NANOS = MILLISECONDS.toNanos(100);

  /** How long the last output of a program that is left behind may wait for a slow reader. */
  private static final long RESCUE_MILLIS = 500;

  private final Execution execution;
  private final Runnable work;
  private final Polling polling;
  private final List<ProgramThread> threads = new ArrayList<>();
  private @Nullable MemoryAccount account;
  private @Nullable Reason stop;
  private @Nullable Throwable thrown;
  private boolean isDone;
  private boolean isHeld;
  private boolean callerWasInterrupted;
  private volatile boolean isLeftBehind;

  /** What the threads that have ended had allocated. */
  private long allocatedEarlier;

  Supervisor(Execution execution, Runnable work, Polling polling) {
    this.execution = execution;
    this.work = work;
    this.polling = polling;
  }

  Polling polling() {
    return polling;
  }

  @Nullable MemoryAccount account() {
    return account;
  }

  /** Tells whether the calling thread does work that has been reported as stopped. */
  static boolean hasLeftCallerBehind() {
    Supervisor supervisor =
        Thread.currentThread() instanceof ProgramThread thread ? thread.supervisor() : null;
    return supervisor != null && supervisor.isLeftBehind;
  }

  /** Does the work on a new thread, and throws what it throws. */
  void supervise(long stackBytes) {
    ProgramThread main = new ProgramThread(execution, this, stackBytes);
    main.setDaemon(true);
    if (execution.limits().memoryBytes() != Limits.UNLIMITED) {
      account = MemoryAudit.open(this, execution.limits().memoryBytes());
    }
    try {
      main.start();
      watch();
      awaitEnd(main);
    } finally {
      if (account != null) {
        MemoryAudit.close(account);
      }
      execution.console().endReading();
      if (callerWasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The part that runs on the program's thread. */
  @Override
  public void run() {
    Throwable problem = null;
    try {
      try {
        work.run();
      } finally {
        execution.console().flush();
      }
    } catch (RuntimeException | Error fromTheWork) {
      problem = fromTheWork;
    }
    synchronized (this) {
      thrown = problem;
      isDone = true;
      notifyAll();
    }
  }

  /**
   * Returns when the work is done or has been told to stop. Time does not count while it is held.
   */
  private void watch() {
    long timeLeft = execution.limits().nanoseconds();
    long before = System.nanoTime();
    while (true) {
      boolean clockRuns;
      synchronized (this) {
        if (isDone || stop != null) {
          return;
        }
        clockRuns = !isHeld;
        pause(account == null ? timeLeft : TICK_NANOS);
      }
      reviewMemory();
      long now = System.nanoTime();
      timeLeft -= clockRuns ? now - before : 0;
      before = now;
      if (timeLeft <= 0) {
        stop(Reason.TIME);
      }
    }
  }

  private void reviewMemory() {
    try {
      if (account != null) {
        MemoryAudit.review(account);
      }
    } catch (OutOfMemoryError _) {
      // Whichever program has filled the heap is about to fail, and the watch must go on.
    }
  }

  private void awaitEnd(ProgramThread main) {
    Reason reason;
    synchronized (this) {
      long grace = polling == Polling.ON ? GRACE_NANOS : GRACE_WITHOUT_POLLS_NANOS;
      long deadline = System.nanoTime() + grace;
      while (!isDone && deadline - System.nanoTime() > 0) {
        pause(deadline - System.nanoTime());
      }
      reason = stop;
      isLeftBehind = !isDone;
    }
    if (reason != null && isLeftBehind) {
      Stopped stopped = new Stopped(reason);
      stopped.setStackTrace(main.getStackTrace());
      rescueOutput();
      throw stopped;
    }
    join(main);
    switch (thrown) {
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      case null, default -> {
        if (reason != null) {
          throw new Stopped(reason);
        }
      }
    }
  }

  /** Flushes for a program that does not, on a thread that may in turn be left behind. */
  private void rescueOutput() {
    Console console = execution.console();
    Thread rescuer = Thread.ofPlatform().name("output").daemon().start(console::flushQuietly);
    try {
      rescuer.join(RESCUE_MILLIS);
    } catch (InterruptedException _) {
      callerWasInterrupted = true;
    }
    // A write that blocks may end on an interrupt, which is otherwise kept from the streams.
    rescuer.interrupt();
    synchronized (this) {
      threads.forEach(Thread::interrupt);
    }
  }

  private synchronized void pause(long nanoseconds) {
    try {
      NANOSECONDS.timedWait(this, nanoseconds);
    } catch (InterruptedException _) {
      callerWasInterrupted = true;
      stop(Reason.INTERRUPT);
    }
  }

  private void join(Thread ending) {
    while (ending.isAlive()) {
      try {
        ending.join();
      } catch (InterruptedException _) {
        callerWasInterrupted = true;
      }
    }
  }

  /** Tells all threads of the work to stop, also those that it has yet to start. */
  synchronized void stop(Reason reason) {
    if (stop == null && !isDone) {
      stop = reason;
      for (ProgramThread thread : threads) {
        thread.requestStop(reason);
      }
      notifyAll();
    }
  }

  synchronized void setHeld(boolean held) {
    isHeld = held;
    for (ProgramThread thread : threads) {
      thread.setHeld(held);
    }
  }

  synchronized void enrol(ProgramThread thread) {
    threads.add(thread);
    thread.setHeld(isHeld);
    if (stop != null) {
      thread.requestStop(stop);
    }
  }

  synchronized void discharge(ProgramThread thread) {
    threads.remove(thread);
    if (account != null) {
      allocatedEarlier += HostJvm.allocatedBy(thread);
    }
  }

  /** Returns the bytes that the work has allocated so far, whether or not it has kept them. */
  synchronized long allocated() {
    long bytes = allocatedEarlier;
    for (ProgramThread thread : threads) {
      bytes += HostJvm.allocatedBy(thread);
    }
    return bytes;
  }
}
