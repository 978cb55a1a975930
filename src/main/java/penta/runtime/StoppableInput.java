package penta.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Input that a program can be stopped from waiting for. Most streams ignore interrupts, so a read
 * that may block is left to a helper thread. That thread holds nothing of the program.
 */
public final class StoppableInput extends InputStream {
  private static final byte[] NO_BYTES = {};

  private final InputStream in;
  private volatile @Nullable ExecutorService helper;

  /** A read that was under way when the program was stopped. It gives no bytes at the end. */
  private @Nullable Future<byte[]> pending;

  private ByteArrayInputStream arrived = new ByteArrayInputStream(NO_BYTES);

  public StoppableInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) > 0 ? Byte.toUnsignedInt(one[0]) : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0 || !StopSignal.isWatched()) {
      return in.read(into, offset, length);
    }
    StopSignal.poll();
    if (arrived.available() == 0 && pending != null) {
      collectLeftOver(pending);
    }
    if (arrived.available() == 0) {
      if (in instanceof ByteArrayInputStream) {
        return in.read(into, offset, length);
      }
      collect(startReading(length));
    }
    return arrived.read(into, offset, length);
  }

  private Future<byte[]> startReading(int most) {
    ExecutorService reader = helper;
    if (reader == null) {
      reader =
          Executors.newSingleThreadExecutor(Thread.ofPlatform().name("input").daemon().factory());
      helper = reader;
    }
    Future<byte[]> read = reader.submit(() -> readSome(most));
    pending = read;
    return read;
  }

  private byte[] readSome(int most) throws IOException {
    byte[] bytes = new byte[most];
    return Arrays.copyOf(bytes, Math.max(0, in.read(bytes, 0, most)));
  }

  private void collect(Future<byte[]> read) throws IOException {
    try {
      arrived = new ByteArrayInputStream(StopSignal.<byte[], ExecutionException>await(read::get));
      pending = null;
    } catch (ExecutionException problem) {
      pending = null;
      throw problem.getCause() instanceof IOException cause ? cause : new IOException(problem);
    }
  }

  private void collectLeftOver(Future<byte[]> read) {
    try {
      collect(read);
    } catch (IOException _) {
      // The stream has heeded the interrupt from close, and so has lost nothing.
    }
  }

  /** Ends the helper, as soon as the stream lets it. The stream stays open, and can be read on. */
  @Override
  public void close() {
    ExecutorService reader = helper;
    helper = null;
    if (reader != null) {
      for (Runnable neverStarted : reader.shutdownNow()) {
        if (neverStarted == pending) {
          pending = null;
        }
      }
    }
  }
}
