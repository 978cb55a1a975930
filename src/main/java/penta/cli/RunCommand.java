package penta.cli;

import java.util.List;
import penta.Run;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The grammar of {@code penta run}. The work is in {@link Runner}, which needs no parser. */
final class RunCommand implements Command {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public CommandSpec grammar() {
    CommandSpec run = Grammar.withSourceOptions(Grammar.command("Compile a program and run it."));
    LimitOptions.addTo(run);
    run.parser().stopAtPositional(true);
    return run.addPositional(Grammar.operand("FILE", "The program, or - to read it."))
        .addPositional(
            Grammar.positional("ARG", "Passed to the program as is.")
                .index("1..*")
                .arity("0..*")
                .type(List.class)
                .build());
  }

  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    Run limits = LimitOptions.apply(parsed, new Run());
    return new Runner(host).run(Grammar.sourceOptions(parsed), limits, Grammar.operandsOf(parsed));
  }
}
