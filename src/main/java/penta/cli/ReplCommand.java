package penta.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import penta.diagnostic.TextRenderer.Style;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.repl.Repl;
import penta.repl.Surroundings;
import penta.repl.TerminalSettings;
import penta.repl.Verdict;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta repl}: an interactive session. */
final class ReplCommand implements Command {
  @Override
  public String name() {
    return "repl";
  }

  @Override
  public CommandSpec grammar() {
    String names = String.join(", ", Grammar.languageNames());
    return Grammar.withLanguageOptions(Grammar.command("Run entries as they are typed or piped."))
        .addPositional(
            Grammar.operand("LANGUAGE", "One of " + names + ".").toBuilder()
                .completionCandidates(Grammar.languageNames())
                .build());
  }

  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    Language language = Loader.languageNamed(Grammar.operandsOf(parsed).getFirst());
    Options options = new Loader(host, Grammar.sourceOptions(parsed)).optionsFor(language);
    Toplevel toplevel =
        language
            .toplevel(options)
            .orElseThrow(() -> new UsageException("`" + language.name() + "` has no REPL"));
    try {
      return statusOf(converse(language, toplevel, host));
    } catch (IOException problem) {
      throw new UsageException("cannot go on with the input or output: " + problem.getMessage());
    }
  }

  private static Verdict converse(Language language, Toplevel toplevel, Host host)
      throws IOException {
    Reporter reporter = new Reporter(host);
    boolean isProcess = host.kind() != Host.Kind.EMBEDDED;
    Surroundings surroundings =
        new Surroundings(host.out(), host.err(), isProcess, reporter::diagnostics, reporter::fault);
    if (host.isInteractive()) {
      TerminalSettings settings =
          new TerminalSettings(historyFolder(host), host.errorStyle() == Style.COLOURED);
      return Repl.overTerminal(language, toplevel, settings, surroundings);
    }
    Interruption.listen(host);
    return Repl.overPipe(language, toplevel, host.in(), surroundings);
  }

  private static Path historyFolder(Host host) {
    String home = host.variable("HOME").orElse(System.getProperty("user.home"));
    Optional<Path> state = host.variable("XDG_STATE_HOME").map(Path::of).filter(Path::isAbsolute);
    return state.orElse(Path.of(home, ".local", "state")).resolve("pentaglot", "history");
  }

  private static ExitStatus statusOf(Verdict verdict) {
    return switch (verdict) {
      case SUCCESS -> ExitStatus.SUCCESS;
      case REJECTED -> ExitStatus.SOURCE_ERRORS;
      case FAILED -> ExitStatus.PROGRAM_FAILED;
      case FAULT -> ExitStatus.INTERNAL_FAULT;
      case INTERRUPTED -> ExitStatus.INTERRUPTED;
      case OUTPUT_CLOSED -> ExitStatus.CLOSED_PIPE;
    };
  }
}
