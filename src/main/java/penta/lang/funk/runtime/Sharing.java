package penta.lang.funk.runtime;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Makes arrays and functions behave as values, by copying them only when they are changed.
 *
 * <p>Every array and instance has a <em>shared</em> mark. One without it has a single owner, who
 * may change it in place. When a second owner appears the mark is set, for good, and whoever wants
 * a change must first take a copy. That copy is shallow: it marks the elements, which now have two
 * owners, and so passes the duty down one level.
 *
 * <p>An array is a JVM array with one slot more than it has elements. The last slot is the mark,
 * and is set if it is not zero, false or null.
 *
 * <p>Nothing that two threads can reach is ever changed, except by setting a mark. That needs no
 * lock: a thread sets every mark that it relies on itself, or got it with the value.
 */
public final class Sharing {

  /** From this length on, a copy costs as much as starting a task. */
  private static final int LONG_ARRAY = 2_000;

  private Sharing() {}

  /** Notes that a value has gained an owner. Does nothing to what can never change. */
  public static void share(@Nullable Object value) {
    // Each mark is tested first, since a write would take the cache line from the other readers.
    switch (value) {
      case long[] array when array[array.length - 1] == 0 -> array[array.length - 1] = 1;
      case double[] array when array[array.length - 1] == 0 -> array[array.length - 1] = 1;
      case byte[] array when array[array.length - 1] == 0 -> array[array.length - 1] = 1;
      case boolean[] array when !array[array.length - 1] -> array[array.length - 1] = true;
      case Object[] array when array[array.length - 1] == null ->
          array[array.length - 1] = markFor(array);
      case Instance instance -> instance.share();
      case null, default -> {}
    }
  }

  /** Returns something that an array can hold, to set its mark with. */
  private static Object markFor(Object[] array) {
    Class<?> element = array.getClass().componentType();
    return element.isArray() ? Array.newInstance(element.componentType(), 0) : "shared";
  }

  /** Returns an equal value that the caller alone owns. */
  public static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Instance instance) {
      return Instance.privateCopy(instance);
    }
    return value == null ? null : copyArray(value);
  }

  private static Object copyArray(Object array) {
    int length = ArrayValues.length(array);
    long began = length < LONG_ARRAY ? 0 : System.nanoTime();
    if (array instanceof Object[] elements) {
      for (int i = 0; i < length; i++) {
        share(elements[i]);
      }
    }
    Object copy = ArrayValues.allocateLike(array, length);
    System.arraycopy(array, 0, copy, 0, length);
    if (length >= LONG_ARRAY && Thread.currentThread() instanceof Worker worker) {
      worker.noteLongCopy(System.nanoTime() - began);
    }
    return copy;
  }

  /** Returns an array itself if it may be changed in place, and otherwise a copy. */
  static Object writable(Object array) {
    boolean shared =
        switch (array) {
          case long[] slots -> slots[slots.length - 1] != 0;
          case double[] slots -> slots[slots.length - 1] != 0;
          case byte[] slots -> slots[slots.length - 1] != 0;
          case boolean[] slots -> slots[slots.length - 1];
          default -> ((Object[]) array)[ArrayValues.length(array)] != null;
        };
    return shared ? copyArray(array) : array;
  }
}
