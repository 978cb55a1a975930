package penta.diagnostic;

import java.util.List;

/** A run of a program, on any engine, that can say afterwards where it was cut short. */
public interface TracedRun {
  /** Runs on this thread, which must be a {@code ProgramThread}. Throws what the program does. */
  void run();

  /** Returns the calls that were in progress when {@link #run} threw what has this stack trace. */
  Backtrace backtrace(List<StackTraceElement> trace);
}
