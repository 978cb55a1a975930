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
import penta.runtime.ProgramThread;
import penta.source.Source;

/** A compiled program. It can run any number of times, also at once; runs share nothing. */
public final class Executable {
  /** Held back while the program runs, so that running out of memory can still be reported. */
  private static final int RESERVE_BYTES = 512 << 10;

  private final Source source;
  private final CompiledProgram program;

  Executable(Source source, CompiledProgram program) {
    this.source = source;
    this.program = program;
  }

  /**
   * Runs the program and flushes its output.
   *
   * @param arguments the program's name, then its arguments
   * @return the error that stopped the program, if one did
   */
  public Optional<Diagnostic> run(Console console, List<String> arguments) {
    Execution execution = new Execution(console, arguments);
    return LargeStack.get(
            () -> runToTheEnd(execution), task -> new ProgramThread(execution, task).start())
        .map(crash -> crash.explain(program, source));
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
    } finally {
      Reference.reachabilityFence(reserve);
    }
  }
}
