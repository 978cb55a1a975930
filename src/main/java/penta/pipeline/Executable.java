package penta.pipeline;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.backend.jvm.CompiledProgram;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TracedRun;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.Polling;
import penta.runtime.ProgramThread;
import penta.runtime.Stopped;
import penta.source.Source;

/**
 * A program that is ready to run. It can run any number of times, also at once; runs share nothing.
 */
public final class Executable {
  /** Held back while the program runs, so that running out of memory can still be reported. */
  private static final int RESERVE_BYTES = 512 << 10;

  private final Source source;
  private final Supplier<TracedRun> runs;
  private final Polling polling;
  private final long stackBytes;

  Executable(Source source, CompiledProgram program, Polling polling) {
    this(source, new EveryRun(program), polling, ProgramThread.STACK_BYTES);
  }

  Executable(Source source, Supplier<TracedRun> runs, Polling polling, long stackBytes) {
    this.source = source;
    this.runs = runs;
    this.polling = polling;
    this.stackBytes = stackBytes;
  }

  /** Compiled code remembers nothing of a run, so one object serves for them all. */
  private static final class EveryRun implements Supplier<TracedRun> {
    private final CompiledProgram program;

    EveryRun(CompiledProgram program) {
      this.program = program;
    }

    @Override
    public TracedRun get() {
      return program;
    }
  }

  /**
   * Runs the program without limits and flushes its output.
   *
   * @param arguments the program's name, then its arguments
   * @return the error that stopped the program, if one did
   */
  public Optional<Diagnostic> run(Console console, List<String> arguments) {
    return run(new Execution(console, arguments)).diagnostic();
  }

  /** Runs the program and flushes its output. Interrupting the caller stops it. */
  public Ending run(Execution execution) {
    return run(execution, /* finishes= */ true);
  }

  /** Runs the program, and finishes the execution unless a session is to go on with it. */
  Ending run(Execution execution, boolean finishes) {
    TracedRun program = runs.get();
    Attempt attempt = new Attempt(program, execution, finishes);
    Optional<Crash> crash;
    try {
      execution.perform(attempt, polling, stackBytes);
      crash = attempt.crash;
    } catch (Stopped stopped) {
      crash = attempt.crash.or(() -> Optional.of(new Crash.Halted(stopped)));
    }
    return crash.isPresent()
        ? crash.get().explain(program, source, execution.limits())
        : new Ending.Finished();
  }

  /** The part of a run that happens on the program's thread. */
  private static final class Attempt implements Runnable {
    private final TracedRun program;
    private final Execution execution;
    private final boolean finishes;
    private volatile Optional<Crash> crash = Optional.empty();

    Attempt(TracedRun program, Execution execution, boolean finishes) {
      this.finishes = finishes;
      this.program = program;
      this.execution = execution;
    }

    @Override
    public void run() {
      Optional<Crash> found = runToTheEnd(program, execution, finishes);
      // What befalls an abandoned program only follows from the stop, and must not replace it.
      if (!Execution.isAbandoned()) {
        crash = found;
      }
    }
  }

  private static Optional<Crash> runToTheEnd(
      TracedRun program, Execution execution, boolean finishes) {
    try {
      try {
        runWithReserve(program);
      } finally {
        if (finishes) {
          execution.finish();
        } else {
          execution.console().flush();
        }
      }
      return Optional.empty();
    } catch (Failure failure) {
      return Optional.of(new Crash.Failed(failure));
    } catch (Stopped stopped) {
      return Optional.of(new Crash.Halted(stopped));
    } catch (StackOverflowError error) {
      return Optional.of(new Crash.OutOfStack(Arrays.asList(error.getStackTrace())));
    } catch (OutOfMemoryError error) {
      return Optional.of(new Crash.OutOfMemory(Arrays.asList(error.getStackTrace())));
    }
  }

  private static void runWithReserve(TracedRun program) {
    byte[] reserve = new byte[RESERVE_BYTES];
    try {
      program.run();
    } catch (ExceptionInInitializerError error) {
      // The program's constants are made while its classes are initialised.
      throw error.getCause() instanceof Stopped stopped
          ? stopped
          : new IllegalStateException(error);
    } finally {
      Reference.reachabilityFence(reserve);
    }
  }
}
