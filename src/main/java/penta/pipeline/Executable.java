package penta.pipeline;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import penta.backend.jvm.CompiledProgram;
import penta.diagnostic.Diagnostic;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.Polling;
import penta.runtime.Stopped;
import penta.source.Source;

/** A compiled program. It can run any number of times, also at once; runs share nothing. */
public final class Executable {
  /** Held back while the program runs, so that running out of memory can still be reported. */
  private static final int RESERVE_BYTES = 512 << 10;

  private final Source source;
  private final CompiledProgram program;
  private final Polling polling;

  Executable(Source source, CompiledProgram program, Polling polling) {
    this.source = source;
    this.program = program;
    this.polling = polling;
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
    Attempt attempt = new Attempt(execution);
    Optional<Crash> crash;
    try {
      execution.perform(attempt, polling);
      crash = attempt.crash;
    } catch (Stopped stopped) {
      crash = attempt.crash.or(() -> Optional.of(new Crash.Halted(stopped)));
    }
    return crash.isPresent()
        ? crash.get().explain(program, source, execution.limits())
        : new Ending.Finished();
  }

  /** The part of a run that happens on the program's thread. */
  private final class Attempt implements Runnable {
    private final Execution execution;
    private volatile Optional<Crash> crash = Optional.empty();

    Attempt(Execution execution) {
      this.execution = execution;
    }

    @Override
    public void run() {
      crash = runToTheEnd(execution);
    }
  }

  private Optional<Crash> runToTheEnd(Execution execution) {
    try {
      try {
        runWithReserve();
      } finally {
        execution.finish();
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

  private void runWithReserve() {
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
