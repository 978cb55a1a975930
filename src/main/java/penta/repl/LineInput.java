package penta.repl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that fetches a line only when all of the last one has been read. */
final class LineInput extends InputStream {
  /** Gives a line with its line feed, or no bytes at the end. */
  interface Lines {
    byte[] next() throws IOException;
  }

  private final Lines lines;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  LineInput(Lines lines) {
    this.lines = lines;
  }

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : current().read(into, offset, length);
  }

  private ByteArrayInputStream current() throws IOException {
    if (line.available() == 0) {
      line = new ByteArrayInputStream(lines.next());
    }
    return line;
  }
}
