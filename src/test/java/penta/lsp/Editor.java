package penta.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import penta.cli.Host;

/** A client of {@code penta lsp}, which talks to it through pipes. */
final class Editor implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  final LanguageServer server;
  final SemanticTokensLegend legend;

  /** The diagnostics that are showing, by URI. */
  final Map<String, List<org.eclipse.lsp4j.Diagnostic>> diagnostics = new ConcurrentHashMap<>();

  final Queue<String> messages = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Pipe toServer = Pipe.open();
  private final Pipe toClient = Pipe.open();
  private final CompletableFuture<Integer> status;

  Editor(Path folder, Path cache, ToIntFunction<Host> command) throws IOException {
    Host host =
        new Host(
            Channels.newInputStream(toServer.source()),
            Channels.newOutputStream(toClient.sink()),
            errors,
            Map.of("XDG_CACHE_HOME", cache.toString()),
            Host.Kind.EMBEDDED);
    status = CompletableFuture.supplyAsync(() -> command.applyAsInt(host), threads);
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            consumer -> consumer);
    var _ = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams start = new InitializeParams();
    start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "project")));
    start.setCapabilities(abilities());
    legend =
        await(server.initialize(start)).getCapabilities().getSemanticTokensProvider().getLegend();
    server.initialized(new InitializedParams());
  }

  private static ClientCapabilities abilities() {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    SignatureInformationCapabilities signatures = new SignatureInformationCapabilities();
    signatures.setParameterInformation(new ParameterInformationCapabilities(true));
    text.setSignatureHelp(new SignatureHelpCapabilities(signatures, false));
    text.setDocumentSymbol(new DocumentSymbolCapabilities());
    text.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    return new ClientCapabilities(null, text, null);
  }

  TextDocumentService text() {
    return server.getTextDocumentService();
  }

  static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Waits for the diagnostics of all that has been sent: no answer overtakes them. */
  void settle() {
    await(
        text()
            .foldingRange(
                new FoldingRangeRequestParams(new TextDocumentIdentifier("untitled:none"))));
  }

  @Override
  public void close() throws IOException {
    try {
      await(server.shutdown());
      server.exit();
      assertThat(await(status)).isZero();
      assertThat(errors.toString(UTF_8)).isEmpty();
    } finally {
      toServer.sink().close();
      toClient.sink().close();
      threads.shutdown();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams published) {
    diagnostics.put(published.getUri(), published.getDiagnostics());
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    showMessage(message);
  }

  @Override
  public void telemetryEvent(Object event) {
    messages.add("telemetry: " + event);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    showMessage(request);
    return CompletableFuture.completedFuture(null);
  }
}
