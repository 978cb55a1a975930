package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.lang.Language;
import penta.pipeline.Languages;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The grammar of the command line, and its help. The only class that uses picocli. */
@Command(
    name = "penta",
    description = "Runs and checks programs in small languages.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {Syntax.Run.class, Syntax.Check.class},
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:success, with or without warnings",
      "1:errors in the source",
      "2:wrong command line, or unreadable file",
      "70:a fault in Pentaglot",
      "255:the program failed while running"
    })
final class Syntax {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** A command with its arguments filled in. */
  interface Action {
    ExitStatus execute(Commands commands);
  }

  @Command(name = "run", description = "Compile a program and run it.", sortOptions = false)
  static final class Run implements Action {
    @Mixin Reading reading = new Reading();

    @Parameters(index = "0", paramLabel = "FILE", description = "The program, or - to read it.")
    String file = "";

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Passed to the program as is.")
    List<String> arguments = new ArrayList<>();

    @Override
    public ExitStatus execute(Commands commands) {
      List<String> fileAndArguments = new ArrayList<>(arguments);
      fileAndArguments.addFirst(file);
      return commands.run(reading.options(), fileAndArguments);
    }
  }

  @Command(
      name = "check",
      description = "Report the errors and warnings of programs, and run nothing.",
      sortOptions = false)
  static final class Check implements Action {
    @Mixin Reading reading = new Reading();

    @Option(
        names = "--format",
        paramLabel = "FORMAT",
        description = "text, on standard error (the default), or json, on standard output.")
    Commands.Format format = Commands.Format.TEXT;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A program, or - to read one.")
    List<String> files = new ArrayList<>();

    @Override
    public ExitStatus execute(Commands commands) {
      return commands.check(reading.options(), files, format);
    }
  }

  /** The options of every command that reads programs. */
  static final class Reading {
    @Option(
        names = "--lang",
        paramLabel = "NAME",
        description = "The language, when the file's extension does not tell.")
    @Nullable String language;

    @Option(
        names = "--std",
        paramLabel = "VERSION",
        description = "The version of Lama: 1.10 or 1.30. Default: LAMA_STD, or else 1.10.")
    @Nullable String standard;

    @Option(names = "-I", paramLabel = "DIR", description = "Also look for imported units in DIR.")
    List<Path> importPath = new ArrayList<>();

    SourceOptions options() {
      return new SourceOptions(
          Optional.ofNullable(language), Optional.ofNullable(standard), List.copyOf(importPath));
    }
  }

  static ExitStatus execute(List<String> arguments, Commands commands, Reporter reporter) {
    List<CommandLine> path = parse(arguments);
    CommandLine last = path.getLast();
    if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      reporter.answer(last.getUsageMessage(Ansi.OFF));
      return ExitStatus.SUCCESS;
    }
    if (path.getFirst().isVersionHelpRequested()) {
      reporter.answer("penta " + readVersion() + "\n");
      return ExitStatus.SUCCESS;
    }
    if (last.getCommandSpec().userObject() instanceof Action action) {
      return action.execute(commands);
    }
    reporter.complain(last.getUsageMessage(Ansi.OFF));
    return ExitStatus.USAGE;
  }

  /** Returns {@code penta}, and after it the command that the arguments name, if any. */
  private static List<CommandLine> parse(List<String> arguments) {
    CommandLine parser =
        new CommandLine(new Syntax())
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true);
    Objects.requireNonNull(parser.getSubcommands().get("run")).setStopAtPositional(true);
    parser.getCommandSpec().usageMessage().footerHeading("Languages:%n").footer(languageTable());
    try {
      return parser.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
    } catch (ParameterException problem) {
      throw explain(problem);
    }
  }

  private static String[] languageTable() {
    return Languages.all().stream().map(Syntax::row).toArray(String[]::new);
  }

  private static String row(Language language) {
    return "  %-13s%s".formatted(language.name(), String.join(" ", language.extensions()));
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
