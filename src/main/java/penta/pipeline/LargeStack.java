package penta.pipeline;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import penta.runtime.Stopped;

/** Runs work on a thread of its own and waits for it, whatever stack the caller happens to have. */
public final class LargeStack {
  /** Passes recurse over trees, and a sum of 100,000 terms is a tree as deep as that. */
  private static final long COMPILER_STACK_BYTES = 1L << 30;

  private LargeStack() {}

  public static <T> T get(Supplier<T> work) {
    if (Thread.currentThread() instanceof Compiler) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, task -> new Compiler(task).start()).join();
    } catch (CompletionException wrapper) {
      throw unwrap(wrapper);
    }
  }

  /**
   * Gives up when the time is over or the caller is interrupted, and throws {@link Stopped}. The
   * work then ends at its next {@link #poll}.
   */
  public static <T> T within(long nanoseconds, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Compiler compiler = new Compiler(task);
    compiler.start();
    try {
      return task.get(nanoseconds, TimeUnit.NANOSECONDS);
    } catch (ExecutionException wrapper) {
      throw unwrap(wrapper);
    } catch (TimeoutException _) {
      throw new Stopped(Stopped.Reason.TIME);
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new Stopped(Stopped.Reason.INTERRUPT);
    } finally {
      compiler.isUnwanted = true;
    }
  }

  /** Is called between phases. Each takes time in proportion to the source, so that is enough. */
  static void poll() {
    if (Thread.currentThread() instanceof Compiler compiler && compiler.isUnwanted) {
      throw new CancellationException();
    }
  }

  private static RuntimeException unwrap(Exception wrapper) {
    return switch (wrapper.getCause()) {
      case RuntimeException exception -> exception;
      case StackOverflowError _ -> new TooLarge("stack", wrapper);
      case OutOfMemoryError _ -> new TooLarge("memory", wrapper);
      case Error error -> throw error;
      case null, default -> new IllegalStateException(wrapper);
    };
  }

  private static final class Compiler extends Thread {
    volatile boolean isUnwanted;

    Compiler(Runnable work) {
      super(null, work, "compiler", COMPILER_STACK_BYTES);
      setDaemon(true);
    }
  }
}
