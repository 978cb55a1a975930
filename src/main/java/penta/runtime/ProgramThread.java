package penta.runtime;

import org.jspecify.annotations.Nullable;
import penta.runtime.Stopped.Reason;

/** A thread that runs a program's code. Finding the run through it costs one load. */
public class ProgramThread extends Thread {
  /**
   * Room for a small function to nest a few million deep. Only the part in use takes memory, but
   * endless recursion has to fill all of it before it is reported.
   */
  public static final long STACK_BYTES = 512L << 20;

  /** The runtime needs this much, whatever the limit on memory. */
  private static final long LEAST_STACK_BYTES = 1 << 20;

  private final Execution execution;
  private final @Nullable Supervisor supervisor;

  /** The tail call that waits for the stack to unwind; see {@link TailCalls}. */
  @Nullable Closure deferredCallee;

  Object[] deferredArguments = {};

  /** Guards the fields below. The thread's own monitor belongs to {@link #join}. */
  private final Object orders = new Object();

  /** Whether this thread has raised the signal, because it is held or is to stop. */
  private volatile boolean isWanted;

  private @Nullable Reason stop;
  private boolean isHeld;
  private boolean isWaiting;
  private boolean hasEnded;

  public ProgramThread(Execution execution, Runnable work) {
    this(execution, work, STACK_BYTES);
  }

  ProgramThread(Execution execution, Runnable work, long stackBytes) {
    long allowed = Math.clamp(execution.limits().memoryBytes(), LEAST_STACK_BYTES, stackBytes);
    super(null, work, "program", allowed, false);
    this.execution = execution;
    this.supervisor = execution.supervisor();
  }

  static ProgramThread current() {
    return (ProgramThread) Thread.currentThread();
  }

  Execution execution() {
    return execution;
  }

  @Nullable Supervisor supervisor() {
    return supervisor;
  }

  boolean isWatched() {
    return supervisor != null && supervisor.polling() == Polling.ON;
  }

  @Override
  public final void run() {
    try {
      if (supervisor != null) {
        supervisor.enrol(this);
      }
      super.run();
    } finally {
      synchronized (orders) {
        hasEnded = true;
        updateSignal();
      }
      if (supervisor != null) {
        supervisor.discharge(this);
      }
    }
  }

  /** Makes this thread throw {@link Stopped} from its next poll, or from the wait it is in. */
  public final void requestStop(Reason reason) {
    synchronized (orders) {
      if (stop == null) {
        stop = reason;
        updateSignal();
        if (isWaiting) {
          interrupt();
        }
      }
    }
  }

  /** Makes this thread stand still at its next poll, or lets it go on. */
  void setHeld(boolean held) {
    synchronized (orders) {
      isHeld = held;
      updateSignal();
    }
  }

  private void updateSignal() {
    boolean wanted = !hasEnded && (isHeld || stop != null);
    if (wanted != isWanted) {
      isWanted = wanted;
      if (wanted) {
        StopSignal.raise();
      } else {
        StopSignal.lower();
      }
    }
    orders.notifyAll();
  }

  /** Called by the thread itself while the signal is raised, for it or for another. */
  void attend() {
    if (isWanted) {
      obey();
    }
  }

  private void obey() {
    synchronized (orders) {
      while (isHeld && stop == null) {
        try {
          orders.wait();
        } catch (InterruptedException _) {
          requestStop(Reason.INTERRUPT);
        }
      }
      if (stop != null) {
        throw new Stopped(stop);
      }
    }
  }

  /** A stop only interrupts a thread in here, since an interrupt would close its NIO streams. */
  <T, X extends Exception> T await(StopSignal.Wait<T, X> wait) throws X {
    synchronized (orders) {
      obey();
      isWaiting = true;
    }
    try {
      return wait.get();
    } catch (InterruptedException _) {
      synchronized (orders) {
        throw new Stopped(stop != null ? stop : Reason.INTERRUPT);
      }
    } finally {
      synchronized (orders) {
        isWaiting = false;
        Thread.interrupted();
      }
    }
  }
}
