package penta.lang.funk.runtime;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import penta.runtime.Failure;
import penta.runtime.MemoryAudit;
import penta.runtime.StopSignal;

/**
 * Makes arrays and checks their sizes. See {@link Sharing} for the slot that follows the elements.
 */
public final class ArrayValues {
  /** In a list of sizes, stands for an empty pair of brackets. */
  public static final long UNSTATED = -1;

  /** The JVM's arrays end a little short of the greatest {@code int}. */
  private static final long LONGEST = Integer.MAX_VALUE - 16;

  private ArrayValues() {}

  /** Checks a size that the program states. */
  public static long size(long size) {
    if (size < 0) {
      throw new Failure("the size of an array cannot be negative, but is " + size);
    }
    if (size > LONGEST) {
      throw new Failure(
          "cannot make an array of " + size + " elements", "the greatest size is " + LONGEST);
    }
    return size;
  }

  public static long[] ints(long size) {
    MemoryAudit.reserve(Long.BYTES * size);
    return new long[(int) size + 1];
  }

  public static double[] doubles(long size) {
    MemoryAudit.reserve(Double.BYTES * size);
    return new double[(int) size + 1];
  }

  public static boolean[] bools(long size) {
    MemoryAudit.reserve(size);
    return new boolean[(int) size + 1];
  }

  public static byte[] chars(long size) {
    MemoryAudit.reserve(size);
    return new byte[(int) size + 1];
  }

  /**
   * Returns an array of the same class as {@code sample}, whose elements are separate copies of a
   * zero value: of an unset function, or of an array that holds only zero values.
   */
  public static Object repeat(Object sample, long size, @Nullable Object zero) {
    Object[] array = (Object[]) allocateLike(sample, (int) size);
    for (int i = 0; zero != null && i < size; i++) {
      StopSignal.poll();
      array[i] =
          zero instanceof Object[] row
              ? repeat(row, length(row), row[0])
              : allocateLike(zero, length(zero));
    }
    return array;
  }

  /** Puts the elements that a literal lists at the start of an array of its stated size. */
  public static Object fill(Object zeros, Object listed) {
    int count = length(listed);
    if (count > length(zeros)) {
      throw new Failure(
          "too many elements: the literal lists " + count + ", but its size is " + length(zeros));
    }
    System.arraycopy(listed, 0, zeros, 0, count);
    return zeros;
  }

  /** Fails unless every stated size is the length of all the arrays at its level. */
  public static void requireSizes(Object array, long[] sizes) {
    requireSizes(array, sizes, 0);
  }

  private static void requireSizes(Object array, long[] sizes, int level) {
    StopSignal.poll();
    int length = length(array);
    if (sizes[level] != UNSTATED && sizes[level] != length) {
      String what = level == 0 ? "the array" : "a row";
      throw new Failure(
          what + " has length " + length + ", but its stated size is " + sizes[level],
          "write `[]` to accept any length");
    }
    for (int i = 0; level + 1 < sizes.length && i < length; i++) {
      requireSizes(((Object[]) array)[i], sizes, level + 1);
    }
  }

  static int length(Object array) {
    return Array.getLength(array) - 1;
  }

  static Object allocateLike(Object array, int length) {
    return switch (array) {
      case long[] _ -> ints(length);
      case double[] _ -> doubles(length);
      case byte[] _ -> chars(length);
      case boolean[] _ -> bools(length);
      default -> {
        MemoryAudit.reserve((long) Integer.BYTES * length);
        yield Array.newInstance(array.getClass().componentType(), length + 1);
      }
    };
  }
}
