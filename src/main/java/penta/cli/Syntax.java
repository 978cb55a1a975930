package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import penta.cli.Commands.Format;
import penta.lang.Language;
import penta.pipeline.Languages;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The grammar of the command line, and its help. The only class that uses picocli.
 *
 * <p>The grammar is built by calls, because reading annotations takes longer than a whole check.
 */
final class Syntax {
  static {
    // picocli would otherwise look for these by reflection, for every command.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private Syntax() {}

  static ExitStatus execute(List<String> arguments, Commands commands, Reporter reporter) {
    ParseResult top = parse(arguments);
    ParseResult last = top.hasSubcommand() ? top.subcommand() : top;
    if (top.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      reporter.answer(helpOf(last));
      return ExitStatus.SUCCESS;
    }
    if (top.isVersionHelpRequested()) {
      reporter.answer("penta " + readVersion() + "\n");
      return ExitStatus.SUCCESS;
    }
    return switch (last.commandSpec().name()) {
      case "run" -> commands.run(sourceOptions(last), operands(last));
      case "check" ->
          commands.check(
              sourceOptions(last),
              operands(last),
              last.matchedOptionValue("--format", Format.TEXT));
      default -> {
        reporter.complain(helpOf(top));
        yield ExitStatus.USAGE;
      }
    };
  }

  private static CommandSpec penta() {
    CommandSpec penta = command("penta", "Runs and checks programs in small languages.");
    penta.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    penta.addSubcommand("run", run()).addSubcommand("check", check());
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

  private static CommandSpec run() {
    CommandSpec run = withSourceOptions(command("run", "Compile a program and run it."));
    run.parser().stopAtPositional(true);
    return run.addPositional(
            operand("FILE", "The program, or - to read it.")
                .index("0")
                .arity("1")
                .required(true)
                .build())
        .addPositional(
            operand("ARG", "Passed to the program as is.")
                .index("1..*")
                .arity("0..*")
                .type(List.class)
                .build());
  }

  private static CommandSpec check() {
    String formats = "text, on standard error (the default), or json, on standard output.";
    return withSourceOptions(command("check", "Report errors and warnings, and run nothing."))
        .addOption(option("--format", "FORMAT", formats).type(Format.class).build())
        .addPositional(
            operand("FILE", "A program, or - to read one.")
                .index("0..*")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .build());
  }

  private static CommandSpec withSourceOptions(CommandSpec command) {
    String standards = "The version of Lama: 1.10 or 1.30. Default: LAMA_STD, or else 1.10.";
    return command
        .addOption(
            option("--lang", "NAME", "The language, when the extension does not tell.").build())
        .addOption(option("--std", "VERSION", standards).build())
        .addOption(
            option("-I", "DIR", "Also look for imported units in DIR.")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .build());
  }

  private static SourceOptions sourceOptions(ParseResult parsed) {
    return new SourceOptions(
        valueOf(parsed, "--lang"),
        valueOf(parsed, "--std"),
        parsed.matchedOptionValue("-I", List.of()));
  }

  private static Optional<String> valueOf(ParseResult parsed, String option) {
    return Optional.ofNullable(parsed.matchedOption(option)).map(OptionSpec::getValue);
  }

  private static List<String> operands(ParseResult parsed) {
    List<String> operands = new ArrayList<>();
    for (PositionalParamSpec operand : parsed.commandSpec().positionalParameters()) {
      operands.addAll(operand.originalStringValues());
    }
    return operands;
  }

  private static CommandSpec command(String name, String description) {
    CommandSpec command = CommandSpec.create().name(name);
    command.usageMessage().description(description).sortOptions(false);
    command
        .parser()
        .expandAtFiles(false)
        .overwrittenOptionsAllowed(true)
        .caseInsensitiveEnumValuesAllowed(true);
    return command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  private static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
  }

  private static PositionalParamSpec.Builder operand(String label, String description) {
    return PositionalParamSpec.builder().paramLabel(label).description(description);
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

  private static String readVersion() {
    try (InputStream in = Syntax.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
