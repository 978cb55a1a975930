package penta.lang.lama.runtime;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import penta.runtime.Failure;

/** What {@code fopen} gives. Programs can only write to it and close it. */
final class FileHandle implements Handle {
  private final String name;

  /** Null if the file is only open for reading. */
  private final @Nullable OutputStream stream;

  private boolean isClosed;

  FileHandle(String name, @Nullable OutputStream stream) {
    this.name = name;
    this.stream = stream;
  }

  void write(byte[] bytes) {
    requireOpen("fprintf");
    if (stream == null) {
      throw failure("fprintf", "the file is open for reading only");
    }
    try {
      stream.write(bytes);
    } catch (IOException problem) {
      throw failure("fprintf", FileAccess.reasonFor(problem));
    }
  }

  void close() {
    requireOpen("fclose");
    isClosed = true;
    try {
      if (stream != null) {
        stream.close();
      }
    } catch (IOException problem) {
      throw failure("fclose", FileAccess.reasonFor(problem));
    }
  }

  private void requireOpen(String function) {
    if (isClosed) {
      throw failure(function, "the file is closed");
    }
  }

  private Failure failure(String function, String reason) {
    return FileAccess.failure(function, reason, name);
  }
}
