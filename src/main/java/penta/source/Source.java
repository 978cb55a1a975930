package penta.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The text of one file. Its lines end in a line feed, whatever they ended in on disk. */
public final class Source {
  /** The size of the largest source, in megabytes. */
  public static final int LIMIT_MEGABYTES = 16;

  /** The most bytes of a file, and the most characters of a text. */
  public static final int LIMIT = LIMIT_MEGABYTES << 20;

  private final String name;
  private final Optional<Path> path;
  private final String text;
  private final int[] lineStarts;

  private Source(String name, Optional<Path> path, String text) {
    this.name = name;
    this.path = path;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.lineStarts = findLineStarts(this.text);
  }

  /** Reads a file, which diagnostics will name as {@code path} spells it. */
  public static Source read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new Source(path.toString(), Optional.of(path), Encoding.decode(bytesOf(in)));
    }
  }

  /** Reads a source that is not a file, such as standard input. */
  public static Source read(String name, InputStream in) throws IOException {
    return of(name, bytesOf(in));
  }

  /** Stops at the limit, so that a device or a pipe without end is refused too. */
  public static byte[] bytesOf(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LIMIT + 1);
    if (bytes.length > LIMIT) {
      throw new IOException("it is larger than " + LIMIT_MEGABYTES + " MB, the limit for a source");
    }
    return bytes;
  }

  public static Source of(String name, byte[] bytes) {
    return of(name, Encoding.decode(bytes));
  }

  public static Source of(String name, String text) {
    return new Source(name, Optional.empty(), text);
  }

  /** Makes a source from text that was read from a file earlier. The file may be gone by now. */
  public static Source copied(String name, Optional<Path> path, String text) {
    return new Source(name, path, text);
  }

  public String name() {
    return name;
  }

  public Optional<Path> path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** Returns the line with this number, counted from 1, without its line feed. */
  public Span line(int number) {
    int end = number < lineStarts.length ? lineStarts[number] - 1 : text.length();
    return span(lineStarts[number - 1], end);
  }

  /** Returns the number of the line that holds an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public Position positionOf(int offset) {
    int line = lineOf(offset);
    return new Position(line, text.codePointCount(lineStarts[line - 1], offset) + 1);
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = end + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  @Override
  public String toString() {
    return name;
  }
}
