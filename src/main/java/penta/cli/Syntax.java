package penta.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.lang.Language;
import penta.pipeline.Languages;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, and hands it to its {@link Command}. */
public final class Syntax {
  static {
    // picocli would otherwise look for these by reflection, for every command.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private static final List<Command> COMMANDS =
      List.of(
          new RunCommand(),
          new CheckCommand(),
          new BuildCommand(),
          new TestCommand(),
          new ReplCommand(),
          new DapCommand(),
          new LspCommand());

  private Syntax() {}

  static ExitStatus execute(List<String> arguments, Host host) {
    Reporter reporter = new Reporter(host);
    ParseResult top = parse(arguments);
    ParseResult last = top.hasSubcommand() ? top.subcommand() : top;
    if (top.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      reporter.answer(helpOf(last));
      return ExitStatus.SUCCESS;
    }
    if (top.isVersionHelpRequested()) {
      reporter.answer("penta " + Version.number() + "\n");
      return ExitStatus.SUCCESS;
    }
    for (Command command : COMMANDS) {
      if (command.name().equals(last.commandSpec().name())) {
        return command.execute(last, host);
      }
    }
    reporter.complain(helpOf(top));
    return ExitStatus.USAGE;
  }

  /** Returns the grammar of the whole command. */
  public static CommandSpec penta() {
    CommandSpec penta =
        Grammar.command("Runs and checks programs in small languages.").name("penta");
    penta.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    for (Command command : COMMANDS) {
      penta.addSubcommand(command.name(), command.grammar().name(command.name()));
    }
    Map<String, String> statuses = new LinkedHashMap<>();
    for (ExitStatus status : ExitStatus.values()) {
      statuses.put(Integer.toString(status.code()), status.meaning());
    }
    penta
        .usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .exitCodeListHeading("Exit status:%n")
        .exitCodeList(statuses)
        .footerHeading("Languages:%n")
        .footer(languageTable());
    return penta;
  }

  private static ParseResult parse(List<String> arguments) {
    try {
      return new CommandLine(penta()).parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException problem) {
      throw explain(problem);
    }
  }

  private static String helpOf(ParseResult parsed) {
    return parsed.commandSpec().commandLine().getUsageMessage(Ansi.OFF);
  }

  private static String[] languageTable() {
    return Languages.all().stream().map(Syntax::row).toArray(String[]::new);
  }

  private static String row(Language language) {
    return "  " + language.name() + " (" + String.join(", ", language.extensions()) + ")";
  }

  private static UsageException explain(ParameterException problem) {
    String help = "see `" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help`";
    if (!(problem instanceof UnmatchedArgumentException unmatched)) {
      String message = String.valueOf(problem.getMessage());
      return new UsageException(
          Character.toLowerCase(message.charAt(0)) + message.substring(1), help);
    }
    String word = unmatched.getUnmatched().getFirst();
    if (Languages.forFile(word).isPresent()) {
      help = "to run it: `penta run " + word + "`";
    }
    String kind = unmatched.isUnknownOption() ? "option" : "command";
    return new UsageException("unknown " + kind + " `" + word + "`", help);
  }
}
