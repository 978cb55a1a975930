package penta.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.JsonRenderer;
import penta.pipeline.Compilation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta check}: reports errors and warnings, and runs nothing. */
final class CheckCommand implements Command {
  /** How {@code check} reports. */
  enum Format {
    TEXT,
    JSON
  }

  @Override
  public String name() {
    return "check";
  }

  @Override
  public CommandSpec grammar() {
    String formats = "text, on standard error (the default), or json, on standard output.";
    return Grammar.withSourceOptions(
            Grammar.command("Report errors and warnings, and run nothing."))
        .addOption(Grammar.option("--format", "FORMAT", formats).type(Format.class).build())
        .addPositional(Grammar.operands("FILE", "A program, or - to read one."));
  }

  /** Checks every file that can be read, whatever is wrong with the others. */
  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    Reporter reporter = new Reporter(host);
    Loader loader = new Loader(host, Grammar.sourceOptions(parsed));
    List<Diagnostic> diagnostics = new ArrayList<>();
    boolean allRead = true;
    boolean hasErrors = false;
    for (String file : Grammar.operandsOf(parsed)) {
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
    switch (parsed.matchedOptionValue("--format", Format.TEXT)) {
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
