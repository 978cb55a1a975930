package penta.dap;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import penta.pipeline.Compilation;

/** Holds one debugging session over a pair of streams. */
public final class DebugAdapter {
  /** Writing a value recurses as deep as its text is long. */
  private static final long STACK_BYTES = 64L << 20;

  /** LSP4J would log a Java trace for each bad message, of which its sender is told anyway. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final Server server;
  private final Consumer<Throwable> faults;

  /**
   * Makes an adapter.
   *
   * @param frontEnd checks the program of a launch, or throws a {@link Refusal}
   * @param faults hears of the faults in Pentaglot itself
   */
  public DebugAdapter(Function<Launch, Compilation> frontEnd, Consumer<Throwable> faults) {
    this.server = new Server(frontEnd, faults);
    this.faults = faults;
  }

  /** Serves until the client disconnects or its stream ends, and then ends the program. */
  public void serve(InputStream in, OutputStream out) {
    LIBRARY_LOG.setLevel(Level.OFF);
    ExecutorService requests =
        Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("requests").daemon().stackSize(STACK_BYTES).factory());
    Launcher<IDebugProtocolClient> launcher =
        new DebugLauncher.Builder<IDebugProtocolClient>()
            .setLocalService(server)
            .setRemoteInterface(IDebugProtocolClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(requests)
            .setExceptionHandler(this::explain)
            .wrapMessages(this::followingUp)
            .create();
    server.connect(launcher.getRemoteProxy());
    var _ = launcher.startListening();
    requests.execute(server::close);
    server.awaitClose();
    requests.shutdownNow();
  }

  /** A request has been answered when its consumer returns, so events can then follow it. */
  private MessageConsumer followingUp(MessageConsumer consumer) {
    return message -> {
      consumer.consume(message);
      if (message instanceof RequestMessage) {
        server.followUp();
      }
    };
  }

  private ResponseError explain(Throwable thrown) {
    String message =
        switch (thrown) {
          case Refusal refusal -> refusal.getMessage();
          case UnsupportedOperationException _, ResponseErrorException _ ->
              "this request is not supported";
          default -> null;
        };
    if (message != null) {
      return new ResponseError(ResponseErrorCode.RequestFailed, message, null);
    }
    if (thrown.getCause() != null) {
      return explain(thrown.getCause());
    }
    faults.accept(thrown);
    return new ResponseError(ResponseErrorCode.InternalError, "a fault in Pentaglot", null);
  }
}
