package penta.runtime;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.Set;

/** Tells a reader that has gone away from a write that has really failed. */
public final class Pipes {
  /** What {@code PipedOutputStream} and Windows say. */
  private static final Set<String> OTHER_WORDINGS =
      Set.of("Pipe closed", "The pipe is being closed", "The pipe has been ended");

  private Pipes() {}

  /**
   * Java gives only the system's message, in the user's language, so this provokes one to match.
   */
  public static boolean isClosedPipe(IOException problem) {
    if (OTHER_WORDINGS.contains(String.valueOf(problem.getMessage()))) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException provoked) {
      return Objects.equals(provoked.getMessage(), problem.getMessage());
    }
  }
}
