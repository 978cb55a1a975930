package penta.diagnostic;

import java.util.Optional;
import penta.source.Span;

/** One line of the list of calls that led to a run-time error. */
public sealed interface TraceEntry {
  /** A function in progress, and where it is. Built-in library code has no place to show. */
  record Frame(String function, Optional<Span> span) implements TraceEntry {}

  /** The {@code frames} entries before this one occur {@code times} more times in a row. */
  record Repeat(int frames, int times) implements TraceEntry {}

  /** Calls that are left out, because there are too many to show or to record. */
  record Omitted() implements TraceEntry {}
}
