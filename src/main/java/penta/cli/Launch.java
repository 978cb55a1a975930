package penta.cli;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.pipeline.Ending;
import penta.pipeline.Executable;
import penta.runtime.Execution;

/**
 * Runs a compiled program and says how it ended, for {@code lamac} and a built jar, as {@link
 * Runner} does through the API. Jars hold this class, so it must mention nothing of the compiler.
 */
public final class Launch {
  private Launch() {}

  /** Runs a program whose name is the first of the {@code arguments}. */
  public static ExitStatus run(Executable program, Host host, List<String> arguments) {
    Interruption.listen(host);
    Ending ending = program.run(new Execution(host.newConsole(), arguments));
    ExitStatus status = statusOf(ending);
    Optional<Diagnostic> error = ending.diagnostic();
    if (error.isPresent() && status != ExitStatus.CLOSED_PIPE) {
      new Reporter(host).diagnostics(List.of(error.get()));
    }
    return status;
  }

  private static ExitStatus statusOf(Ending ending) {
    return switch (ending) {
      case Ending.Finished _ -> ExitStatus.SUCCESS;
      case Ending.Failed _ -> ExitStatus.PROGRAM_FAILED;
      case Ending.Halted halted ->
          switch (halted.reason()) {
            case TIME, MEMORY, OUTPUT -> ExitStatus.LIMIT_REACHED;
            case INTERRUPT -> ExitStatus.INTERRUPTED;
            case CLOSED_PIPE -> ExitStatus.CLOSED_PIPE;
          };
    };
  }
}
