package penta.lsp;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import penta.editor.Settings;
import penta.lang.Language;

/** Serves one editor over a pair of streams. */
public final class Server {
  /** Held, so that its level is not forgotten. LSP4J would log Java traces for bad messages. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  /**
   * What the command line and the environment decide.
   *
   * @param language that of a document whose name and identifier do not tell
   * @param libraryFolder where copies of a library's sources may be written
   * @param faults hears of every fault in Pentaglot; the server goes on
   */
  public record Setup(
      Settings settings,
      Optional<Language> language,
      Optional<Path> libraryFolder,
      Consumer<Throwable> faults) {}

  /** The way back to the client, which LSP4J only provides once it has the handlers. */
  private static final class LateClient implements Client {
    private final CompletableFuture<Client> remote = new CompletableFuture<>();

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      remote.join().publishDiagnostics(diagnostics);
    }

    @Override
    public void showMessage(MessageParams message) {
      remote.join().showMessage(message);
    }
  }

  private Server() {}

  /** Serves until the client says {@code exit} or goes. Tells whether it said {@code shutdown}. */
  public static boolean serve(InputStream in, OutputStream out, Setup setup)
      throws InterruptedException {
    LIBRARY_LOG.setLevel(Level.OFF);
    Worker worker = new Worker(setup.faults);
    LateClient client = new LateClient();
    Handlers handlers = new Handlers(setup, worker, client);
    ExecutorService reader =
        Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("lsp reader").daemon().factory());
    try {
      Launcher<Client> launcher =
          new Launcher.Builder<Client>()
              .setLocalService(handlers)
              .setRemoteInterface(Client.class)
              .setInput(new BufferedInputStream(in))
              .setOutput(new BufferedOutputStream(out))
              .setExecutorService(reader)
              .setExceptionHandler(Server::errorOf)
              .create();
      client.remote.complete(launcher.getRemoteProxy());
      var _ = launcher.startListening();
      reader.execute(worker::stop);
      worker.run();
      return handlers.isShutDown();
    } finally {
      reader.shutdownNow();
    }
  }

  /** The worker words its own errors, so any other is about a message that lacks a field. */
  private static ResponseError errorOf(Throwable problem) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof ResponseErrorException error) {
        return error.getResponseError();
      }
    }
    return new ResponseError(
        ResponseErrorCode.InvalidParams, "the parameters are incomplete", null);
  }
}
