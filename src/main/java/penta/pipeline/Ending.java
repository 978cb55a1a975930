package penta.pipeline;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.runtime.Stopped;

/** How a run ended. */
public sealed interface Ending {
  record Finished() implements Ending {}

  /** The program made an error. */
  record Failed(Diagnostic error) implements Ending {}

  /** The program was not allowed to go on. */
  record Halted(Stopped.Reason reason, Diagnostic error) implements Ending {}

  /** Returns what ended the run before its time, if anything did. */
  default Optional<Diagnostic> diagnostic() {
    return switch (this) {
      case Finished _ -> Optional.empty();
      case Failed(Diagnostic error) -> Optional.of(error);
      case Halted(_, Diagnostic error) -> Optional.of(error);
    };
  }
}
