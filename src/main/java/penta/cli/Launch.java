package penta.cli;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.pipeline.Executable;

/**
 * Runs a compiled program and says how it ended, alike for {@code penta run}, {@code lamac} and a
 * built jar. Jars hold this class, so it must mention nothing of the compiler.
 */
public final class Launch {
  private Launch() {}

  /** Runs a program whose name is the first of the {@code arguments}. */
  public static ExitStatus run(Executable program, Host host, List<String> arguments) {
    Optional<Diagnostic> failure = program.run(host.newConsole(), arguments);
    if (failure.isPresent()) {
      new Reporter(host).diagnostics(List.of(failure.get()));
      return ExitStatus.PROGRAM_FAILED;
    }
    return ExitStatus.SUCCESS;
  }
}
