package penta.debug;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import penta.debug.SourceMap.Line;
import penta.debug.SourceMap.Site;
import penta.debug.SourceMap.Variable;
import penta.runtime.Closure;
import penta.source.Span;
import penta.view.View;

/**
 * One call of a function of the source. It lives on the heap, with its variables, and so is still
 * there when an error has unwound the JVM's stack.
 */
public final class Frame {
  final Debugger debugger;
  private final String function;

  /** Gives the parts of a variable, by its number. */
  private final Closure reader;

  /** The frame that was on top before this one. */
  final @Nullable Frame below;

  /** How many {@linkplain #caller callers} there are. */
  final int depth;

  /** How many of the nearest callers, in a row, only wait for their tail call to return. */
  final int tailCallers;

  @Nullable Site site;

  /** Whether the call that this frame is making is the compiler's own, as that of a main is. */
  boolean isAside;

  boolean isInTailCall;

  private @Nullable Line line;

  /** A bit for each statement that has run since control came to the line. */
  private long visited;

  Frame(Debugger debugger, String function, Closure reader, @Nullable Frame below) {
    this.debugger = debugger;
    this.function = function;
    this.reader = reader;
    this.below = below;
    this.depth = below == null ? 0 : below.depth + (below.isAside ? 0 : 1);
    this.tailCallers = below != null && below.isInTailCall ? below.tailCallers + 1 : 0;
  }

  public String function() {
    return function;
  }

  /** Returns the statement that is next, or the operation that is under way or has failed. */
  public Span span() {
    return Objects.requireNonNull(site).span();
  }

  /** Returns the nearest frame below that made a call which the source shows. */
  @Nullable Frame caller() {
    Frame caller = below;
    while (caller != null && caller.isAside) {
      caller = caller.below;
    }
    return caller;
  }

  boolean hasStarted() {
    return line != null;
  }

  void moveTo(Site next) {
    site = next;
    isAside = false;
  }

  /**
   * Moves to a statement, and tells whether that begins a visit to its line: control comes from
   * another line, or a loop within the line has come round.
   */
  boolean stepTo(Site statement) {
    moveTo(statement);
    long bit = 1L << statement.rank();
    boolean arrives = !statement.line().equals(line) || (visited & bit) != 0;
    visited = arrives ? bit : visited | bit;
    line = statement.line();
    return arrives;
  }

  View read(Variable variable) {
    Object number = Long.valueOf(variable.number());
    return variable.note().presenter().present((Object[]) reader.call(number, 0));
  }
}
