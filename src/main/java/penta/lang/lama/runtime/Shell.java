package penta.lang.lama.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Limits;
import penta.runtime.StopSignal;

/** Runs a command for {@code system}. If the program is stopped meanwhile, so is the command. */
final class Shell {
  private static final int CHUNK_BYTES = 1 << 13;

  /** What the command has written to one of its streams. No bytes mean the end of that stream. */
  private record Chunk(OutputStream destination, ByteBuffer bytes) {}

  private Shell() {}

  /** Returns the command's exit code. It reads no input, unless that is the process's own. */
  static int run(String command) throws IOException {
    Execution run = Execution.current();
    Console console = run.console();
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", command);
    shell.directory(run.directory().toAbsolutePath().toFile());
    boolean isDirect =
        console.ownsProcessStreams() && run.limits().outputBytes() == Limits.UNLIMITED;
    if (isDirect) {
      shell.inheritIO();
    } else if (console.ownsProcessStreams()) {
      shell.redirectInput(Redirect.INHERIT);
    }
    console.flush();
    Process child = shell.start();
    try {
      if (!isDirect) {
        child.getOutputStream().close();
        relay(child);
      }
      return StopSignal.await(child::waitFor);
    } finally {
      end(child.toHandle());
    }
  }

  /** Passes both outputs through the console, which only the program's thread may use. */
  private static void relay(Process child) throws IOException {
    BlockingQueue<Chunk> chunks = new SynchronousQueue<>();
    List<Thread> pumps =
        List.of(
            pump(child.getInputStream(), ConsoleStream.output(), chunks),
            pump(child.getErrorStream(), ConsoleStream.error(), chunks));
    try {
      int open = pumps.size();
      while (open > 0) {
        Chunk chunk = StopSignal.await(chunks::take);
        if (chunk.bytes().hasRemaining()) {
          chunk.destination().write(chunk.bytes().array(), 0, chunk.bytes().limit());
          Terminal.console().flush();
        } else {
          open--;
        }
      }
    } finally {
      pumps.forEach(Thread::interrupt);
    }
  }

  private static Thread pump(InputStream from, OutputStream to, BlockingQueue<Chunk> chunks) {
    return Thread.ofPlatform().name("relay").daemon().start(() -> forward(from, to, chunks));
  }

  private static void forward(InputStream from, OutputStream to, BlockingQueue<Chunk> chunks) {
    try (from) {
      ByteBuffer bytes;
      do {
        bytes = readSome(from);
        chunks.put(new Chunk(to, bytes));
      } while (bytes.hasRemaining());
    } catch (InterruptedException | IOException _) {
      // The program has been stopped, or a pipe that has ended cannot be closed.
    }
  }

  private static ByteBuffer readSome(InputStream from) {
    ByteBuffer buffer = ByteBuffer.allocate(CHUNK_BYTES);
    try {
      return buffer.limit(Math.max(0, from.read(buffer.array())));
    } catch (IOException _) {
      return buffer.limit(0);
    }
  }

  /** Kills parents first, so that none starts another child. Orphans can no longer be found. */
  private static void end(ProcessHandle shell) {
    if (shell.isAlive()) {
      List<ProcessHandle> descendants = shell.descendants().toList();
      shell.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
