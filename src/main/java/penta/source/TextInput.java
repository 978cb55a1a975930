package penta.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * A program's input as if it had been saved in UTF-8 with line feeds, however it was saved.
 *
 * <p>Nothing is guessed: only a byte-order mark makes it convert, and without one any bytes pass.
 * The first line end decides about the others. If it is a line feed, later carriage returns are
 * data. If not, each CR or CRLF becomes a line feed.
 *
 * <p>It hands out what has come and never looks ahead, so a program can hold a conversation.
 */
public final class TextInput extends InputStream {
  private static final int BUFFER_BYTES = 1 << 14;

  private enum LineEnds {
    UNKNOWN,
    LINE_FEEDS,
    RETURNS
  }

  private final InputStream in;

  /** What has come. Between two reads, at most the beginning of a mark or of a character. */
  private final ByteBuffer arrived = ByteBuffer.allocate(BUFFER_BYTES).flip();

  private ByteBuffer ready = ByteBuffer.allocate(0);
  private @Nullable ByteOrderMark mark;
  private LineEnds lineEnds = LineEnds.UNKNOWN;
  private boolean isAfterReturn;

  public TextInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return makeReady() ? Byte.toUnsignedInt(ready.get()) : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (length > 0 && !makeReady()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(buffer, offset, count);
    return count;
  }

  private boolean makeReady() throws IOException {
    boolean hasEnded = false;
    while (!ready.hasRemaining() && !hasEnded) {
      hasEnded = !receive();
      if (mark == null && (hasEnded || !ByteOrderMark.isUndecided(arrived))) {
        mark = ByteOrderMark.take(arrived);
      }
      if (mark != null) {
        ready = mark.isUtf16() ? convert(mark, hasEnded) : takeAsItIs();
        unifyLineEnds();
      }
    }
    return ready.hasRemaining();
  }

  private boolean receive() throws IOException {
    arrived.compact();
    int count = 0;
    try {
      count = in.read(arrived.array(), arrived.position(), arrived.remaining());
    } finally {
      arrived.position(arrived.position() + Math.max(0, count)).flip();
    }
    return count >= 0;
  }

  private ByteBuffer takeAsItIs() {
    ByteBuffer taken = arrived.duplicate();
    arrived.position(arrived.limit());
    return taken;
  }

  private ByteBuffer convert(ByteOrderMark from, boolean hasEnded) {
    CharBuffer text = CharBuffer.allocate(arrived.remaining());
    from.charset()
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .decode(arrived, text, hasEnded);
    return UTF_8.encode(text.flip());
  }

  private void unifyLineEnds() {
    int kept = ready.position();
    for (int i = kept; i < ready.limit(); i++) {
      byte next = ready.get(i);
      if (lineEnds == LineEnds.UNKNOWN && (next == '\n' || next == '\r')) {
        lineEnds = next == '\n' ? LineEnds.LINE_FEEDS : LineEnds.RETURNS;
      }
      if (lineEnds == LineEnds.LINE_FEEDS) {
        return;
      }
      if (next != '\n' || !isAfterReturn) {
        ready.put(kept++, next == '\r' ? (byte) '\n' : next);
      }
      isAfterReturn = next == '\r';
    }
    ready.limit(kept);
  }
}
