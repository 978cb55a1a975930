package penta.lang.conlanglang.regex;

import java.util.Arrays;
import penta.runtime.MemoryAudit;

/** The stretches of a subject that are to be replaced, from left to right. */
final class Rewriting {
  private static final int USUAL_STRETCHES = 4;

  /** The start and the end of each stretch in turn. */
  private int[] bounds = new int[2 * USUAL_STRETCHES];

  private int count;

  /** Adds a stretch, unless it is empty and lies right at the end of the last one. */
  void replace(int start, int end) {
    if (count > 0 && end == bounds[count - 1]) {
      return;
    }
    if (count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * count);
    }
    bounds[count++] = start;
    bounds[count++] = end;
  }

  byte[] apply(byte[] subject, byte[] replacement) {
    byte[] result = new byte[MemoryAudit.reserveArray(lengthOfResult(subject, replacement), 1)];
    int read = 0;
    int written = 0;
    for (int i = 0; i < count; i += 2) {
      int kept = bounds[i] - read;
      System.arraycopy(subject, read, result, written, kept);
      System.arraycopy(replacement, 0, result, written + kept, replacement.length);
      written += kept + replacement.length;
      read = bounds[i + 1];
    }
    System.arraycopy(subject, read, result, written, subject.length - read);
    return result;
  }

  /** Gives a length that no array can have as the greatest, which is then out of memory. */
  private int lengthOfResult(byte[] subject, byte[] replacement) {
    long length = subject.length;
    for (int i = 0; i < count; i += 2) {
      length += replacement.length - (bounds[i + 1] - bounds[i]);
    }
    return (int) Math.min(length, Integer.MAX_VALUE);
  }
}
