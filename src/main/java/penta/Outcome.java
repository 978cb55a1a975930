package penta;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a check or a run ended. It is a value, and keeps nothing of the run in memory. */
public final class Outcome {
  /** The ways to end. */
  public enum Status {
    /** The check found no error, or the program ran to its end. */
    SUCCESS,
    /** The source has errors, so nothing ran. */
    REJECTED,
    /** The program made an error while it ran, or the sandbox refused it something. */
    FAILED,
    /** The program was stopped by {@link Run#withTimeout}. */
    TIME_LIMIT,
    /** The program was stopped by {@link Run#withMemoryLimit}. */
    MEMORY_LIMIT,
    /** The program was stopped by {@link Run#withOutputLimit}. */
    OUTPUT_LIMIT,
    /** The calling thread was interrupted. */
    INTERRUPTED,
    /** The program wrote to a pipe that its reader had closed. */
    OUTPUT_CLOSED
  }

  private final Status status;
  private final List<Diagnostic> diagnostics;

  Outcome(Status status, List<penta.diagnostic.Diagnostic> found) {
    List<Diagnostic> published = new ArrayList<>();
    for (penta.diagnostic.Diagnostic each : found) {
      published.add(new Diagnostic(each));
    }
    this.status = status;
    this.diagnostics = List.copyOf(published);
  }

  /**
   * Returns the way that it ended.
   *
   * @return the status
   */
  public Status status() {
    return status;
  }

  /**
   * Returns what there is to tell the program's author.
   *
   * @return for a check or a rejected program, the errors and warnings, first in the source first;
   *     for a run that succeeded, nothing; otherwise the one error that ended it
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcome that
        && status == that.status
        && diagnostics.equals(that.diagnostics);
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, diagnostics);
  }

  @Override
  public String toString() {
    return diagnostics.isEmpty()
        ? status.name()
        : status + "\n" + Diagnostic.toText(diagnostics, false);
  }
}
