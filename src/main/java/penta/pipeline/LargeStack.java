package penta.pipeline;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Runs work on a thread of its own and waits for it, whatever stack the caller happens to have. */
public final class LargeStack {
  /** Passes recurse over trees, and a sum of 100,000 terms is a tree as deep as that. */
  private static final long COMPILER_STACK_BYTES = 1L << 30;

  private LargeStack() {}

  public static <T> T get(Supplier<T> work) {
    return get(work, task -> new Thread(null, task, "compiler", COMPILER_STACK_BYTES).start());
  }

  /** Returns what {@code work} gives on the thread that {@code starter} starts, or throws alike. */
  static <T> T get(Supplier<T> work, Executor starter) {
    try {
      return CompletableFuture.supplyAsync(work, starter).join();
    } catch (CompletionException wrapper) {
      switch (wrapper.getCause()) {
        case RuntimeException exception -> throw exception;
        case Error error -> throw error;
        case null, default -> throw wrapper;
      }
    }
  }
}
