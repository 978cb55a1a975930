package penta.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Backtrace;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TraceEntry.Frame;
import penta.diagnostic.TracedRun;
import penta.diagnostic.Traces;
import penta.runtime.Failure;
import penta.runtime.Limits;
import penta.runtime.ProgramThread;
import penta.runtime.Stopped;
import penta.source.Source;
import penta.source.Span;

/** How a run ended before its time, and the diagnostic that says so. */
sealed interface Crash {
  record Failed(Failure failure) implements Crash {}

  record OutOfStack(List<StackTraceElement> trace) implements Crash {}

  /** Holds no exception, which would keep the program's classes, and so its globals, in memory. */
  record OutOfMemory(List<StackTraceElement> trace) implements Crash {}

  record Halted(Stopped.Reason reason, List<StackTraceElement> trace) implements Crash {
    /** Holds no exception either. */
    Halted(Stopped stopped) {
      this(stopped.reason(), List.of(stopped.getStackTrace()));
    }
  }

  default Ending explain(TracedRun program, Source source, Limits limits) {
    return switch (this) {
      case Failed(Failure failure) -> {
        List<StackTraceElement> trace = List.of(failure.getStackTrace());
        Diagnostic atOperation = error(failure.title(), program.backtrace(trace), source);
        Diagnostic error =
            failure.culprit().map(each -> blame(each, atOperation, source)).orElse(atOperation);
        yield new Ending.Failed(failure.help().map(error::withHelp).orElse(error));
      }
      case OutOfStack(List<StackTraceElement> trace) ->
          overflow(fromRecursion(program.backtrace(trace)), source, limits);
      case OutOfMemory(List<StackTraceElement> trace) ->
          new Ending.Failed(error("out of memory", program.backtrace(trace), source));
      case Halted(Stopped.Reason reason, List<StackTraceElement> trace) -> {
        Backtrace calls = program.backtrace(trace);
        Diagnostic error = error(Halts.title(reason, limits), calls, source);
        boolean hasPlace = calls.frames().stream().anyMatch(frame -> frame.span().isPresent());
        yield new Ending.Halted(
            reason, error.withLabel(hasPlace ? "stopped here" : "stopped somewhere in this file"));
      }
    };
  }

  /** A limit on memory also limits the stack, and is then to blame for its end. */
  private static Ending overflow(Backtrace calls, Source source, Limits limits) {
    String help = "check that every recursion here reaches an end";
    if (limits.memoryBytes() >= ProgramThread.STACK_BYTES) {
      return new Ending.Failed(error("stack overflow", calls, source).withHelp(help));
    }
    Diagnostic error = error(Halts.title(Stopped.Reason.MEMORY, limits), calls, source);
    return new Ending.Halted(
        Stopped.Reason.MEMORY, error.withLabel("the calls in progress fill it").withHelp(help));
  }

  /** Points at the innermost place that is in the program's own source. */
  private static Diagnostic error(String title, Backtrace calls, Source source) {
    List<Frame> frames = calls.frames();
    Optional<Span> place = frames.stream().flatMap(frame -> frame.span().stream()).findFirst();
    Diagnostic error = Diagnostic.error(title, place.orElse(source.span(0, 0)));
    // A single call is the program itself, at the place that is shown anyway.
    return frames.size() > 1 ? error.withTrace(Traces.fold(frames, calls.complete())) : error;
  }

  /** Moves an error from the operation that failed to the culprit. */
  private static Diagnostic blame(Failure.Culprit culprit, Diagnostic error, Source source) {
    return Diagnostic.error(error.title(), culprit.place().apply(source))
        .withLabel(culprit.label())
        .withRelated(error.span(), "needed here")
        .withTrace(error.trace());
  }

  /** Drops the innermost calls that are not part of the recursion, and only met the stack's end. */
  private static Backtrace fromRecursion(Backtrace calls) {
    List<Frame> frames = calls.frames();
    Map<Frame, Integer> counts = new HashMap<>();
    frames.forEach(frame -> counts.merge(frame, 1, Integer::sum));
    for (int i = 0; i < frames.size(); i++) {
      if (counts.getOrDefault(frames.get(i), 0) > 1) {
        return new Backtrace(frames.subList(i, frames.size()), calls.complete());
      }
    }
    return calls;
  }
}
