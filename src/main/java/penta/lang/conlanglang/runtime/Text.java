package penta.lang.conlanglang.runtime;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import penta.runtime.Failure;
import penta.runtime.MemoryAudit;
import penta.runtime.StopSignal;
import penta.source.Encoding;

/**
 * A string: an immutable sequence of bytes.
 *
 * <p>A long concatenation only remembers its two halves until its bytes are needed, so a string can
 * be built piece by piece, at either end, in time proportional to its length.
 */
public final class Text {
  /** The one character that no literal holds. */
  public static final char QUOTE = '\'';

  /** Up to this length, copying the bytes is cheaper than putting it off. */
  private static final int LONGEST_COPIED = 128;

  /** The prime of the FNV-1a hash, which keeps similar words apart. */
  private static final int HASH_PRIME = 0x01000193;

  private static final Text[] SINGLE_BYTES = new Text[1 << Byte.SIZE];

  static {
    for (int i = 0; i < SINGLE_BYTES.length; i++) {
      SINGLE_BYTES[i] = of(new byte[] {(byte) i});
    }
  }

  private final int size;

  /** The bytes, or the {@link Halves} that have yet to be joined. */
  private Object content;

  /** Zero until it is first needed. */
  private int hash;

  private record Halves(Text left, Text right) {}

  private Text(Object content, int size) {
    this.content = content;
    this.size = size;
  }

  /** Takes over an array, which must not change afterwards. */
  public static Text of(byte[] bytes) {
    return new Text(bytes, bytes.length);
  }

  /** Makes a column of many literals from their texts, each followed by a {@link #QUOTE}. */
  public static Object[] ofLiterals(byte[] texts, int count) {
    Object[] column = new Object[count];
    int start = 0;
    for (int i = 0; i < count; i++) {
      int end = start;
      while (texts[end] != QUOTE) {
        end++;
      }
      column[i] = of(Arrays.copyOfRange(texts, start, end));
      start = end + 1;
    }
    return column;
  }

  static Text ofAscii(String text) {
    return of(text.getBytes(US_ASCII));
  }

  public static Text ofByte(byte value) {
    return SINGLE_BYTES[Byte.toUnsignedInt(value)];
  }

  public static int size(Text text) {
    return text.size;
  }

  /** Returns the bytes themselves, for reading only. */
  public static byte[] bytes(Text text) {
    return text.content instanceof byte[] bytes ? bytes : text.join();
  }

  /** Returns at most the first {@code limit} bytes, without joining the rest. */
  public static byte[] prefix(Text text, int limit) {
    ByteBuffer prefix = ByteBuffer.allocate(Math.min(text.size, limit));
    Deque<Text> waiting = new ArrayDeque<>(List.of(text));
    while (prefix.hasRemaining()) {
      Text piece = waiting.pop();
      if (piece.content instanceof Halves(Text left, Text right)) {
        waiting.push(right);
        waiting.push(left);
      } else {
        prefix.put((byte[]) piece.content, 0, Math.min(piece.size, prefix.remaining()));
      }
    }
    return prefix.array();
  }

  public static Text concatenate(Text left, Text right) {
    if (left.size == 0 || right.size == 0) {
      return left.size == 0 ? right : left;
    }
    if (left.size > Columns.LONGEST - right.size) {
      throw new Failure("the string would be longer than " + Columns.LONGEST + " bytes");
    }
    int size = left.size + right.size;
    if (size > LONGEST_COPIED) {
      return new Text(new Halves(left, right), size);
    }
    byte[] joined = new byte[size];
    right.copyTo(joined, left.copyTo(joined, 0));
    return of(joined);
  }

  /** Joins a short word from three pieces without making the string of the first two. */
  public static Text concatenate(Text left, Text middle, Text right) {
    long size = (long) left.size + middle.size + right.size;
    if (size > LONGEST_COPIED) {
      return concatenate(concatenate(left, middle), right);
    }
    byte[] joined = new byte[(int) size];
    right.copyTo(joined, middle.copyTo(joined, left.copyTo(joined, 0)));
    return of(joined);
  }

  public static boolean equal(Text left, Text right) {
    return left.content == right.content
        || (left.size == right.size && Arrays.equals(bytes(left), bytes(right)));
  }

  public static int compare(Text left, Text right) {
    return Arrays.compareUnsigned(bytes(left), bytes(right));
  }

  /** Copies a string that is not in halves, and returns the offset after it. */
  private int copyTo(byte[] target, int offset) {
    System.arraycopy((byte[]) content, 0, target, offset, size);
    return offset + size;
  }

  /** Fills from the right, which needs hardly any stack for a string that grew at its end. */
  private byte[] join() {
    MemoryAudit.reserve(size);
    byte[] joined = new byte[size];
    int end = size;
    Deque<Text> waiting = new ArrayDeque<>();
    waiting.push(this);
    while (!waiting.isEmpty()) {
      StopSignal.poll();
      Text piece = waiting.pop();
      if (piece.content instanceof Halves(Text left, Text right)) {
        waiting.push(left);
        waiting.push(right);
      } else {
        end -= piece.size;
        piece.copyTo(joined, end);
      }
    }
    content = joined;
    return joined;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Text text && equal(this, text);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int mixed = size;
      for (byte next : bytes(this)) {
        mixed = (mixed ^ next) * HASH_PRIME;
      }
      hash = mixed;
    }
    return hash;
  }

  /** Returns the string as a literal. */
  @Override
  public String toString() {
    return QUOTE + Encoding.decodeUtf8(bytes(this)) + QUOTE;
  }
}
