package penta.lsp;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import penta.editor.Completion;
import penta.editor.Document;
import penta.editor.Outline;
import penta.editor.Workspace;
import penta.source.Source;

/**
 * The messages that the server takes. LSP4J calls these methods on its own thread, and each hands
 * its work to the {@link Worker}. A field that is missing fails before that, as the client's
 * mistake. Any other request is answered as unknown.
 */
public final class Handlers {
  private enum Phase {
    STARTING,
    SERVING,
    SHUT_DOWN
  }

  /** What {@code initialize} brings, less what the server has no use for. */
  public record Start(
      @Nullable String rootUri,
      @Nullable List<WorkspaceFolder> workspaceFolders,
      @Nullable ClientCapabilities capabilities,
      @Nullable JsonElement initializationOptions) {}

  private final Worker worker;
  private final Workspace workspace;
  private final Documents documents;
  private final Publisher publisher;
  private final Navigation navigation;
  private final Configuration configuration;
  private Assistance assistance;
  private Phase phase = Phase.STARTING;

  Handlers(Server.Setup setup, Worker worker, Client client) {
    this.worker = worker;
    workspace = new Workspace(setup.settings());
    documents =
        new Documents(workspace, new LibraryCopies(setup.libraryFolder()), setup.language());
    publisher = new Publisher(workspace, documents, client);
    navigation = new Navigation(workspace, documents);
    assistance = new Assistance(workspace, Abilities.of(null));
    configuration =
        new Configuration(
            setup.settings(),
            text -> client.showMessage(new MessageParams(MessageType.Warning, text)));
    worker.setChore(publisher::step);
  }

  boolean isShutDown() {
    return phase == Phase.SHUT_DOWN;
  }

  @JsonRequest
  public CompletableFuture<InitializeResult> initialize(Start start) {
    return worker.ask(
        () -> {
          if (phase != Phase.STARTING) {
            throw Worker.error(
                ResponseErrorCode.InvalidRequest, "the server is already initialised");
          }
          if (start.workspaceFolders != null && !start.workspaceFolders.isEmpty()) {
            start.workspaceFolders.forEach(folder -> configuration.addFolder(folder.getUri()));
          } else if (start.rootUri != null) {
            configuration.addFolder(start.rootUri);
          }
          configuration.read(start.initializationOptions);
          reconfigure();
          assistance = new Assistance(workspace, Abilities.of(start.capabilities));
          phase = Phase.SERVING;
          return new InitializeResult(Abilities.ofServer(), new ServerInfo("penta"));
        });
  }

  @JsonRequest
  public CompletableFuture<@Nullable Object> shutdown() {
    return this.<@Nullable Object>ask(
        () -> {
          phase = Phase.SHUT_DOWN;
          return null;
        });
  }

  @JsonNotification
  public void exit() {
    worker.stop();
  }

  @JsonNotification("workspace/didChangeConfiguration")
  public void didChangeConfiguration(DidChangeConfigurationParams change) {
    tell(
        () -> {
          configuration.read(change.getSettings());
          reconfigure();
        });
  }

  @JsonNotification("workspace/didChangeWorkspaceFolders")
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams change) {
    tell(
        () -> {
          change
              .getEvent()
              .getRemoved()
              .forEach(folder -> configuration.removeFolder(folder.getUri()));
          change.getEvent().getAdded().forEach(folder -> configuration.addFolder(folder.getUri()));
          reconfigure();
        });
  }

  private void reconfigure() {
    if (!configuration.settings().equals(workspace.settings())) {
      workspace.configure(configuration.settings());
      publisher.allChanged();
    }
  }

  @JsonNotification("workspace/didChangeWatchedFiles")
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {
    change.getChanges().forEach(event -> changed(event.getUri(), workspace::forget));
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams opening) {
    requireNonNull(opening.getTextDocument().getText());
    changed(opening.getTextDocument().getUri(), () -> documents.open(opening.getTextDocument()));
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams change) {
    change.getContentChanges().forEach(event -> requireNonNull(event.getText()));
    changed(change.getTextDocument().getUri(), () -> documents.change(change));
  }

  /** Saving changes no text, but is the moment to notice imports that have changed on disk. */
  @JsonNotification("textDocument/didSave")
  public void didSave(DidSaveTextDocumentParams saving) {
    changed(saving.getTextDocument().getUri(), workspace::forget);
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams closing) {
    String uri = closing.getTextDocument().getUri();
    changed(uri, () -> documents.close(Uris.idOf(uri)));
  }

  private void changed(String uri, Runnable change) {
    requireNonNull(uri);
    tell(
        () -> {
          change.run();
          publisher.changed(Uris.idOf(uri));
        });
  }

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<@Nullable Object> codeAction(CodeActionParams request) {
    List<String> kinds = request.getContext() == null ? null : request.getContext().getOnly();
    Range range = requireNonNull(request.getRange());
    String uri = request.getTextDocument().getUri();
    return about(
        request.getTextDocument(),
        document ->
            kinds == null || kinds.contains(CodeActionKind.QuickFix) || kinds.contains("")
                ? publisher.fixes(document, uri, Positions.spanOf(document.source(), range))
                : List.of());
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Object> hover(HoverParams request) {
    return at(request, (document, offset) -> assistance.hover(document, offset));
  }

  @JsonRequest("textDocument/completion")
  public CompletableFuture<@Nullable Object> completion(CompletionParams request) {
    CompletionContext context = request.getContext();
    boolean isByCharacter =
        context != null && context.getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
    return at(
        request,
        (document, offset) ->
            isByCharacter
                    && !Completion.isTriggered(
                        workspace.index(document), document.language(), offset)
                ? new CompletionList()
                : assistance.completion(document, offset));
  }

  @JsonRequest("textDocument/signatureHelp")
  public CompletableFuture<@Nullable Object> signatureHelp(TextDocumentPositionParams request) {
    return at(request, (document, offset) -> assistance.signatureHelp(document, offset));
  }

  @JsonRequest("textDocument/definition")
  public CompletableFuture<@Nullable Object> definition(DefinitionParams request) {
    return at(request, navigation::definition);
  }

  @JsonRequest("textDocument/references")
  public CompletableFuture<@Nullable Object> references(ReferenceParams request) {
    boolean withDefinition =
        request.getContext() == null || request.getContext().isIncludeDeclaration();
    return at(
        request, (document, offset) -> navigation.references(document, offset, withDefinition));
  }

  @JsonRequest("textDocument/documentHighlight")
  public CompletableFuture<@Nullable Object> documentHighlight(DocumentHighlightParams request) {
    return at(request, navigation::highlights);
  }

  @JsonRequest("textDocument/prepareRename")
  public CompletableFuture<@Nullable Object> prepareRename(PrepareRenameParams request) {
    return at(request, navigation::prepareRename);
  }

  @JsonRequest("textDocument/rename")
  public CompletableFuture<@Nullable Object> rename(RenameParams request) {
    String newName = requireNonNull(request.getNewName());
    return at(request, (document, offset) -> navigation.rename(document, offset, newName));
  }

  @JsonRequest("textDocument/documentSymbol")
  public CompletableFuture<@Nullable Object> documentSymbol(DocumentSymbolParams request) {
    return about(
        request.getTextDocument(),
        document -> {
          List<Outline> outline = Outline.of(workspace.index(document));
          return assistance.client().nestedSymbols()
              ? Structure.outline(outline)
              : Structure.flatOutline(outline, request.getTextDocument().getUri(), null);
        });
  }

  @JsonRequest("textDocument/foldingRange")
  public CompletableFuture<@Nullable Object> foldingRange(FoldingRangeRequestParams request) {
    return about(request.getTextDocument(), document -> Structure.folds(workspace.index(document)));
  }

  @JsonRequest("textDocument/semanticTokens/full")
  public CompletableFuture<@Nullable Object> allTokens(SemanticTokensParams request) {
    return about(
        request.getTextDocument(),
        document -> {
          Source source = document.source();
          return Colours.of(workspace.index(document), source.span(0, source.text().length()));
        });
  }

  @JsonRequest("textDocument/semanticTokens/range")
  public CompletableFuture<@Nullable Object> someTokens(SemanticTokensRangeParams request) {
    Range range = requireNonNull(request.getRange());
    return about(
        request.getTextDocument(),
        document ->
            Colours.of(workspace.index(document), Positions.spanOf(document.source(), range)));
  }

  private CompletableFuture<@Nullable Object> at(
      TextDocumentPositionParams place, BiFunction<Document, Integer, @Nullable Object> answer) {
    Position position = requireNonNull(place.getPosition());
    return about(
        place.getTextDocument(),
        document -> answer.apply(document, Positions.offsetOf(document.source(), position)));
  }

  /** The answer about a document that is not open is null. */
  private CompletableFuture<@Nullable Object> about(
      TextDocumentIdentifier identifier, Function<Document, @Nullable Object> answer) {
    requireNonNull(identifier.getUri());
    return this.<@Nullable Object>ask(() -> documents.find(identifier).map(answer).orElse(null));
  }

  private <T extends @Nullable Object> CompletableFuture<T> ask(Supplier<T> request) {
    return worker.ask(
        () ->
            switch (phase) {
              case STARTING ->
                  throw Worker.error(
                      ResponseErrorCode.ServerNotInitialized, "send `initialize` first");
              case SERVING -> request.get();
              case SHUT_DOWN ->
                  throw Worker.error(ResponseErrorCode.InvalidRequest, "the server is shut down");
            });
  }

  private void tell(Runnable notification) {
    worker.tell(
        () -> {
          if (phase == Phase.SERVING) {
            notification.run();
          }
        });
  }
}
