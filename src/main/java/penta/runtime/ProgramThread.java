package penta.runtime;

import org.jspecify.annotations.Nullable;

/** A thread that runs a program's code. Finding the run through it costs one load. */
public class ProgramThread extends Thread {
  /**
   * Room for a small function to nest a few million deep. Only the part in use takes memory, but
   * endless recursion has to fill all of it before it is reported.
   */
  private static final long STACK_BYTES = 512L << 20;

  private final Execution execution;

  /** The tail call that waits for the stack to unwind; see {@link TailCalls}. */
  @Nullable Closure deferredCallee;

  Object[] deferredArguments = {};

  public ProgramThread(Execution execution, Runnable work) {
    super(null, work, "program", STACK_BYTES);
    this.execution = execution;
  }

  static ProgramThread current() {
    return (ProgramThread) Thread.currentThread();
  }

  Execution execution() {
    return execution;
  }
}
