package penta.cli;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Legibility;
import penta.pipeline.Compilation;
import penta.pipeline.Optimization;

/** Runs a program for {@code penta run}. */
final class Runner {
  private final Host host;
  private final Reporter reporter;

  Runner(Host host) {
    this.host = host;
    this.reporter = new Reporter(host);
  }

  /** A program's standard error is its own, so the one warning shown is that it may be misread. */
  ExitStatus run(SourceOptions options, List<String> fileAndArguments) {
    Compilation compilation = new Loader(host, options).check(fileAndArguments.getFirst());
    if (compilation.hasErrors()) {
      reporter.diagnostics(compilation.diagnostics());
      return ExitStatus.SOURCE_ERRORS;
    }
    for (Diagnostic warning : compilation.diagnostics()) {
      if (Legibility.isAboutEncoding(warning)) {
        reporter.diagnostics(List.of(warning));
      }
    }
    return Launch.run(compilation.compile(Optimization.FULL), host, fileAndArguments);
  }
}
