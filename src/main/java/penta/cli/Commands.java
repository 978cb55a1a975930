package penta.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.JsonRenderer;
import penta.pipeline.Compilation;
import penta.pipeline.Optimization;

/** What each command does, once its arguments are parsed. */
final class Commands {
  /** How {@code check} reports. */
  enum Format {
    TEXT,
    JSON
  }

  private final Host host;
  private final Reporter reporter;

  Commands(Host host) {
    this.host = host;
    this.reporter = new Reporter(host);
  }

  /** Runs a program. Warnings show only beside errors: its standard error is its own. */
  ExitStatus run(SourceOptions options, List<String> fileAndArguments) {
    Compilation compilation = new Loader(host, options).check(fileAndArguments.getFirst());
    if (compilation.hasErrors()) {
      reporter.diagnostics(compilation.diagnostics());
      return ExitStatus.SOURCE_ERRORS;
    }
    Optional<Diagnostic> failure =
        compilation.compile(Optimization.FULL).run(host.newConsole(), fileAndArguments);
    if (failure.isPresent()) {
      reporter.diagnostics(List.of(failure.get()));
      return ExitStatus.PROGRAM_FAILED;
    }
    return ExitStatus.SUCCESS;
  }

  /** Checks every file that can be read, whatever is wrong with the others. */
  ExitStatus check(SourceOptions options, List<String> files, Format format) {
    Loader loader = new Loader(host, options);
    List<Diagnostic> diagnostics = new ArrayList<>();
    boolean allRead = true;
    boolean hasErrors = false;
    for (String file : files) {
      try {
        Compilation compilation = loader.check(file);
        diagnostics.addAll(compilation.diagnostics());
        hasErrors |= compilation.hasErrors();
      } catch (UsageException problem) {
        reporter.usage(problem);
        allRead = false;
      }
    }
    removeRepeats(diagnostics);
    switch (format) {
      case TEXT -> reporter.diagnostics(diagnostics);
      case JSON -> reporter.answer(JsonRenderer.render(diagnostics));
    }
    if (!allRead) {
      return ExitStatus.USAGE;
    }
    return hasErrors ? ExitStatus.SOURCE_ERRORS : ExitStatus.SUCCESS;
  }

  /** A unit that several of the files import has been checked once for each. */
  private static void removeRepeats(List<Diagnostic> diagnostics) {
    record Key(String file, int offset, String title) {}
    Set<Key> seen = new HashSet<>();
    diagnostics.removeIf(
        each -> !seen.add(new Key(each.span().source().name(), each.span().start(), each.title())));
  }
}
