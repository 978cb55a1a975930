package penta.lang.lama.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Backtrace;
import penta.diagnostic.TraceEntry;
import penta.ir.CompiledUnits;
import penta.source.Span;

/**
 * Finds the calls that led to a failure. The program's own are on the {@link CallStack}; those of
 * the library, which lie between them, are in the JVM's stack trace.
 */
final class Autopsy {
  private static final int MOST_FRAMES = 20_000;

  // The room is taken beforehand, because the failure may be that memory has run out.
  private final String[] names = new String[MOST_FRAMES];
  private final Span[] positions = new Span[MOST_FRAMES];
  private final boolean[] isEntry = new boolean[MOST_FRAMES];
  private int count;
  private boolean reachesStart = true;

  /** Copies what a trace needs of the innermost frames, which is none of their values. */
  void record(CallStack calls) {
    Frame frame = calls.innermost();
    for (; frame != null && count < MOST_FRAMES; frame = frame.caller) {
      names[count] = frame.procedure.signature().name();
      positions[count] = frame.position;
      isEntry[count++] = frame.isEntry;
    }
    reachesStart = frame == null;
  }

  /**
   * Each {@link Procedure#enter} in the JVM's trace stands for our frames up to the next entry. Of
   * the library's calls before it, the outermost is the one that the program made.
   */
  Backtrace backtrace(List<StackTraceElement> trace, CompiledUnits library) {
    List<TraceEntry.Frame> frames = new ArrayList<>();
    Optional<String> libraryCall = Optional.empty();
    int next = 0;
    for (StackTraceElement element : trace) {
      if (Procedure.isEntry(element)) {
        next = addUpToEntry(libraryCall, next, frames);
        libraryCall = Optional.empty();
      } else {
        Optional<String> function = library.functionAt(element);
        libraryCall = function.isPresent() ? function : libraryCall;
      }
    }
    // The JVM's trace of a deep stack ends early.
    next = addUpToEntry(libraryCall, next, frames);
    return new Backtrace(frames, next == count && reachesStart);
  }

  private int addUpToEntry(Optional<String> libraryCall, int first, List<TraceEntry.Frame> frames) {
    if (first == count && !reachesStart) {
      return first;
    }
    libraryCall.ifPresent(name -> frames.add(new TraceEntry.Frame(name, Optional.empty())));
    for (int i = first; i < count; i++) {
      frames.add(new TraceEntry.Frame(names[i], Optional.of(positions[i])));
      if (isEntry[i]) {
        return i + 1;
      }
    }
    return count;
  }
}
