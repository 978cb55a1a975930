package penta.lsp;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import penta.editor.Refusal;

/**
 * Handles messages one at a time, and does chores while none waits. So a burst of edits is checked
 * once. A request lets the chores go first, so that its answer never overtakes the diagnostics.
 */
final class Worker {
  private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
  private final Consumer<Throwable> faults;
  private BooleanSupplier chore = () -> false;
  private boolean isStopped;

  Worker(Consumer<Throwable> faults) {
    this.faults = faults;
  }

  /** Sets what does one step of the chores, and tells whether there was one. */
  void setChore(BooleanSupplier step) {
    chore = step;
  }

  void tell(Runnable notification) {
    waiting.add(notification);
  }

  <T extends @Nullable Object> CompletableFuture<T> ask(Supplier<T> request) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    waiting.add(
        () -> {
          if (!answer.isCancelled()) {
            finishChores();
            answer(request, answer);
          }
        });
    return answer;
  }

  private <T extends @Nullable Object> void answer(
      Supplier<T> request, CompletableFuture<T> answer) {
    try {
      answer.complete(request.get());
    } catch (ResponseErrorException error) {
      answer.completeExceptionally(error);
    } catch (Refusal refusal) {
      answer.completeExceptionally(
          error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage())));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      faults.accept(fault);
      answer.completeExceptionally(
          error(ResponseErrorCode.InternalError, "a fault in Pentaglot; see the server's log"));
    }
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** Ends {@link #run} once the messages so far have been handled. */
  void stop() {
    waiting.add(
        () -> {
          finishChores();
          isStopped = true;
        });
  }

  /** Works on the calling thread until it is stopped. */
  void run() throws InterruptedException {
    while (!isStopped) {
      if (!waiting.isEmpty() || !doChore()) {
        Runnable message = waiting.take();
        survive(
            () -> {
              message.run();
              return true;
            });
      }
    }
  }

  private void finishChores() {
    boolean hadOne = true;
    while (hadOne) {
      hadOne = doChore();
    }
  }

  private boolean doChore() {
    return survive(chore);
  }

  /** A fault with one text must not cost the user the server for all others. */
  private boolean survive(BooleanSupplier work) {
    try {
      return work.getAsBoolean();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      faults.accept(fault);
      return true;
    }
  }
}
