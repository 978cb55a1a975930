package penta.pipeline;

import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.backend.jvm.CompiledProgram;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TraceEntry;
import penta.diagnostic.Traces;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.ProgramThread;
import penta.source.Source;
import penta.source.Span;

/** A compiled program. It can run any number of times, also at once; runs share nothing. */
public final class Executable {
  /** Held back while the program runs, so that running out of memory can still be reported. */
  private static final int RESERVE_BYTES = 256 << 10;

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
        () -> runToTheEnd(execution), task -> new ProgramThread(execution, task).start());
  }

  private Optional<Diagnostic> runToTheEnd(Execution execution) {
    Optional<Diagnostic> failure = Optional.empty();
    try {
      try {
        runWithReserve();
      } finally {
        execution.finish();
      }
    } catch (Failure problem) {
      failure = Optional.of(report(problem));
    } catch (StackOverflowError problem) {
      Diagnostic error = report("stack overflow", problem, fromRecursion(framesOf(problem)));
      failure = Optional.of(error.withHelp("check that every recursion here reaches an end"));
    } catch (OutOfMemoryError problem) {
      failure = Optional.of(report("out of memory", problem, framesOf(problem)));
    }
    return failure;
  }

  private void runWithReserve() {
    byte[] reserve = new byte[RESERVE_BYTES];
    try {
      program.run();
    } finally {
      Reference.reachabilityFence(reserve);
    }
  }

  private List<TraceEntry.Frame> framesOf(Throwable problem) {
    return program.framesOf(problem.getStackTrace());
  }

  private Diagnostic report(Failure failure) {
    Diagnostic atOperation = report(failure.title(), failure, framesOf(failure));
    Diagnostic error = failure.culprit().map(each -> blame(each, atOperation)).orElse(atOperation);
    return failure.help().map(error::withHelp).orElse(error);
  }

  /** Moves an error from the operation that failed to the culprit. */
  private Diagnostic blame(Failure.Culprit culprit, Diagnostic error) {
    return Diagnostic.error(error.title(), culprit.place().apply(source))
        .withLabel(culprit.label())
        .withRelated(error.span(), "needed here")
        .withTrace(error.trace());
  }

  /** Points at the innermost place that is in the program's own source. */
  private Diagnostic report(String title, Throwable problem, List<TraceEntry.Frame> frames) {
    Span place =
        frames.stream()
            .flatMap(frame -> frame.span().stream())
            .findFirst()
            .orElse(source.span(0, 0));
    Diagnostic error = Diagnostic.error(title, place);
    // The only call in progress is the program itself, at the place that is shown anyway.
    return frames.size() > 1 ? error.withTrace(Traces.fold(frames, isComplete(problem))) : error;
  }

  /** The JVM records only so many frames of a deep stack. */
  private static boolean isComplete(Throwable problem) {
    StackTraceElement[] trace = problem.getStackTrace();
    return trace.length == 0
        || trace[trace.length - 1].getClassName().equals(Thread.class.getName());
  }

  /** Drops the innermost calls that are not part of the recursion, and only met the stack's end. */
  private static List<TraceEntry.Frame> fromRecursion(List<TraceEntry.Frame> frames) {
    Map<TraceEntry.Frame, Integer> counts = new HashMap<>();
    frames.forEach(frame -> counts.merge(frame, 1, Integer::sum));
    for (int i = 0; i < frames.size(); i++) {
      if (counts.getOrDefault(frames.get(i), 0) > 1) {
        return frames.subList(i, frames.size());
      }
    }
    return frames;
  }
}
