package penta.support;

import java.io.InputStream;
import java.util.concurrent.CompletableFuture;

/** Input that gives nothing until it is closed. Like a process's own, it ignores interrupts. */
public final class Silence extends InputStream {
  private final CompletableFuture<Void> read = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();

  /** Returns once somebody is waiting for input. */
  public void awaitReader() {
    read.join();
  }

  @Override
  public int read() {
    return read(new byte[1], 0, 1);
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    read.complete(null);
    closed.join();
    return -1;
  }

  @Override
  public void close() {
    closed.complete(null);
  }
}
