package penta.lang.lama.runtime;

import java.io.OutputStream;
import java.util.Arrays;
import penta.runtime.Console;

/** One of the two outputs of the run's console, as a stream. Closing it does nothing. */
final class ConsoleStream extends OutputStream {
  private final Console console = Terminal.console();
  private final boolean isError;

  private ConsoleStream(boolean isError) {
    this.isError = isError;
  }

  static OutputStream output() {
    return new ConsoleStream(false);
  }

  static OutputStream error() {
    return new ConsoleStream(true);
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (isError) {
      console.writeError(Arrays.copyOfRange(bytes, offset, offset + length));
    } else {
      console.write(bytes, offset, length);
    }
  }
}
