package penta.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import penta.Diagnostic;
import penta.Outcome;
import penta.Run;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta check}: reports errors and warnings, and runs nothing. */
final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public CommandSpec grammar() {
    String formats = "text, on standard error (the default), or json, on standard output.";
    CommandSpec check = Grammar.command("Report errors and warnings, and run nothing.");
    return LimitOptions.addTo(Grammar.withSourceOptions(check))
        .addOption(Grammar.option("--format", "FORMAT", formats).type(Format.class).build())
        .addPositional(Grammar.operands("FILE", "A program, or - to read one."));
  }

  /** Checks every file that can be read, whatever is wrong with the others. */
  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    Reporter reporter = new Reporter(host);
    Loader loader = new Loader(host, Grammar.sourceOptions(parsed));
    Run limits = LimitOptions.apply(parsed, new Run());
    // A unit that several of the files import is checked once for each.
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    List<ExitStatus> statuses = new ArrayList<>();
    for (String file : Grammar.operandsOf(parsed)) {
      try {
        Outcome outcome = loader.load(file).check(limits);
        diagnostics.addAll(outcome.diagnostics());
        statuses.add(Runner.statusOf(outcome));
      } catch (UsageException problem) {
        reporter.usage(problem);
        statuses.add(ExitStatus.USAGE);
      }
    }
    switch (parsed.matchedOptionValue("--format", Format.TEXT)) {
      case TEXT -> Runner.show(List.copyOf(diagnostics), host);
      case JSON -> reporter.answer(Diagnostic.toJson(List.copyOf(diagnostics)));
    }
    return Collections.max(statuses, Comparator.comparingInt(ExitStatus::code));
  }
}
