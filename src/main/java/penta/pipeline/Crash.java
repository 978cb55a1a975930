package penta.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.backend.jvm.CompiledProgram;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TraceEntry.Frame;
import penta.diagnostic.Traces;
import penta.runtime.Failure;
import penta.source.Source;
import penta.source.Span;

/** How a run ended before its time, and the diagnostic that says so. */
sealed interface Crash {
  record Failed(Failure failure) implements Crash {}

  record OutOfStack(List<StackTraceElement> trace) implements Crash {}

  /** Holds no exception, which would keep the program's classes, and so its globals, in memory. */
  record OutOfMemory(List<StackTraceElement> trace) implements Crash {}

  default Diagnostic explain(CompiledProgram program, Source source) {
    return switch (this) {
      case Failed(Failure failure) -> {
        List<StackTraceElement> trace = List.of(failure.getStackTrace());
        Diagnostic atOperation = error(failure.title(), program.framesOf(trace), trace, source);
        Diagnostic error =
            failure.culprit().map(each -> blame(each, atOperation, source)).orElse(atOperation);
        yield failure.help().map(error::withHelp).orElse(error);
      }
      case OutOfStack(List<StackTraceElement> trace) ->
          error("stack overflow", fromRecursion(program.framesOf(trace)), trace, source)
              .withHelp("check that every recursion here reaches an end");
      case OutOfMemory(List<StackTraceElement> trace) ->
          error("out of memory", program.framesOf(trace), trace, source);
    };
  }

  /** Points at the innermost place that is in the program's own source. */
  private static Diagnostic error(
      String title, List<Frame> frames, List<StackTraceElement> trace, Source source) {
    Optional<Span> place = frames.stream().flatMap(frame -> frame.span().stream()).findFirst();
    Diagnostic error = Diagnostic.error(title, place.orElse(source.span(0, 0)));
    // A single call is the program itself, at the place that is shown anyway.
    return frames.size() > 1 ? error.withTrace(Traces.fold(frames, isComplete(trace))) : error;
  }

  /** Moves an error from the operation that failed to the culprit. */
  private static Diagnostic blame(Failure.Culprit culprit, Diagnostic error, Source source) {
    return Diagnostic.error(error.title(), culprit.place().apply(source))
        .withLabel(culprit.label())
        .withRelated(error.span(), "needed here")
        .withTrace(error.trace());
  }

  /** The JVM records only so many frames of a deep stack. */
  private static boolean isComplete(List<StackTraceElement> trace) {
    return trace.getLast().getClassName().equals(Thread.class.getName());
  }

  /** Drops the innermost calls that are not part of the recursion, and only met the stack's end. */
  private static List<Frame> fromRecursion(List<Frame> frames) {
    Map<Frame, Integer> counts = new HashMap<>();
    frames.forEach(frame -> counts.merge(frame, 1, Integer::sum));
    for (int i = 0; i < frames.size(); i++) {
      if (counts.getOrDefault(frames.get(i), 0) > 1) {
        return frames.subList(i, frames.size());
      }
    }
    return frames;
  }
}
