package penta.cli;

import penta.dap.DebugAdapter;
import penta.dap.Launch;
import penta.dap.Refusal;
import penta.pipeline.Compilation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta dap}: the debugger, for an editor to talk to. */
final class DapCommand implements Command {
  @Override
  public String name() {
    return "dap";
  }

  @Override
  public CommandSpec grammar() {
    return Grammar.command("Debug a program for an editor, by the Debug Adapter Protocol.");
  }

  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    new DebugAdapter(launch -> check(launch, host), new Reporter(host)::fault)
        .serve(host.in(), host.out());
    return ExitStatus.SUCCESS;
  }

  private static Compilation check(Launch launch, Host host) {
    SourceOptions options =
        new SourceOptions(launch.language(), launch.standard(), launch.importPath());
    try {
      return new Loader(host, options).check(launch.program().toString());
    } catch (UsageException problem) {
      String help =
          problem.help().map(text -> "; " + text.replace("--lang", "language")).orElse("");
      throw new Refusal(problem.title() + help);
    }
  }
}
