package penta.cli;

import java.util.List;
import penta.Diagnostic;
import penta.Outcome;
import penta.Program;
import penta.Run;
import penta.diagnostic.Legibility;
import penta.diagnostic.TextRenderer.Style;

/** Runs a program for {@code penta run}. */
final class Runner {
  private final Host host;

  Runner(Host host) {
    this.host = host;
  }

  /** A program's standard error is its own, so the one warning shown is that it may be misread. */
  ExitStatus run(SourceOptions options, Run limits, List<String> fileAndArguments) {
    Program program = new Loader(host, options).load(fileAndArguments.getFirst());
    Run run =
        limits
            .withInput(host.in())
            .withOutput(host.out())
            .withErrorOutput(host.err())
            .withArguments(fileAndArguments.subList(1, fileAndArguments.size()));
    Interruption.listen(host);
    Outcome outcome = program.check(run);
    if (outcome.status() == Outcome.Status.SUCCESS) {
      for (Diagnostic warning : outcome.diagnostics()) {
        if (warning.title().equals(Legibility.LEGACY_ENCODING)) {
          show(List.of(warning), host);
        }
      }
      outcome = program.run(host.kind() == Host.Kind.EMBEDDED ? run : run.withWholeProcess());
    }
    ExitStatus status = statusOf(outcome);
    if (status != ExitStatus.CLOSED_PIPE) {
      show(outcome.diagnostics(), host);
    }
    return status;
  }

  static ExitStatus statusOf(Outcome outcome) {
    return switch (outcome.status()) {
      case SUCCESS -> ExitStatus.SUCCESS;
      case REJECTED -> ExitStatus.SOURCE_ERRORS;
      case FAILED -> ExitStatus.PROGRAM_FAILED;
      case TIME_LIMIT, MEMORY_LIMIT, OUTPUT_LIMIT -> ExitStatus.LIMIT_REACHED;
      case INTERRUPTED -> ExitStatus.INTERRUPTED;
      case OUTPUT_CLOSED -> ExitStatus.CLOSED_PIPE;
    };
  }

  static void show(List<Diagnostic> diagnostics, Host host) {
    if (!diagnostics.isEmpty()) {
      boolean coloured = host.errorStyle() == Style.COLOURED;
      new Reporter(host).complain(Diagnostic.toText(diagnostics, coloured));
    }
  }
}
