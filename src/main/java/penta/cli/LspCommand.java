package penta.cli;

import java.util.List;
import java.util.Optional;
import penta.editor.Settings;
import penta.files.UserCache;
import penta.lsp.Server;
import penta.pipeline.Languages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta lsp}: serves an editor. */
final class LspCommand implements Command {
  @Override
  public String name() {
    return "lsp";
  }

  @Override
  public CommandSpec grammar() {
    return Grammar.withSourceOptions(
            Grammar.command("Serve an editor, by the Language Server Protocol."))
        .addOption(Grammar.flag("--stdio", "Use standard input and output, as it does anyway."));
  }

  /** The protocol asks for status 1 from a server that ends without {@code shutdown}. */
  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    SourceOptions options = Grammar.sourceOptions(parsed);
    Loader loader = new Loader(host, options);
    Optional<String> standard =
        Languages.all().stream().flatMap(each -> loader.standardOf(each).stream()).findFirst();
    Server.Setup setup =
        new Server.Setup(
            new Settings(standard, options.importPath(), List.of()),
            options.language().flatMap(Languages::named),
            UserCache.folder(host.environment(), "library"),
            new Reporter(host)::fault);
    try {
      return Server.serve(host.in(), host.out(), setup)
          ? ExitStatus.SUCCESS
          : ExitStatus.SOURCE_ERRORS;
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      return ExitStatus.SOURCE_ERRORS;
    }
  }
}
