package penta.lang.funk.runtime;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The results that one variable still waits for, each with the path of indexes where it belongs.
 *
 * <p>A variable that a block is ever assigned to has one of these beside its value, or null. The
 * list is immutable, so capturing the variable can share it. No path in it starts with another. It
 * stays short, because every use of the variable moves the finished results into the value.
 */
public final class Pending {
  private final long[] path;
  private final Task task;
  private final @Nullable Pending rest;

  /** The new contents of a variable, and what it still waits for. */
  public record Settled(@Nullable Object value, @Nullable Pending pending) {}

  private Pending(long[] path, Task task, @Nullable Pending rest) {
    this.path = path;
    this.task = task;
    this.rest = rest;
  }

  /** Adds a result for a place that exists, and that {@link #overwrite} has cleared. */
  public static Pending add(@Nullable Pending pending, long[] path, Task task) {
    return new Pending(path, task, pending);
  }

  /** Waits for all that is part of the value at {@code place}. */
  public static Settled read(Pending pending, @Nullable Object value, long[] place) {
    return settle(pending, value, path -> startsWith(place, path) || startsWith(path, place));
  }

  /** Waits until there is an array at {@code place}, but not for its elements. */
  public static Settled reach(Pending pending, @Nullable Object value, long[] place) {
    return settle(pending, value, path -> startsWith(place, path));
  }

  /** Forgets what belongs at or inside {@code place}, and waits for the arrays around it. */
  public static Settled overwrite(Pending pending, @Nullable Object value, long[] place) {
    Pending kept = null;
    for (Pending each = pending; each != null; each = each.rest) {
      if (!startsWith(each.path, place)) {
        kept = new Pending(each.path, each.task, kept);
      }
    }
    return kept == null ? new Settled(value, null) : reach(kept, value, place);
  }

  /** Takes the results that have arrived, and waits for none. */
  public static Settled collect(Pending pending, @Nullable Object value) {
    return settle(pending, value, _ -> false);
  }

  public static @Nullable Object valueOf(Settled settled) {
    return settled.value;
  }

  public static @Nullable Pending pendingOf(Settled settled) {
    return settled.pending;
  }

  private static Settled settle(Pending pending, @Nullable Object value, Predicate<long[]> needed) {
    Object current = value;
    Pending kept = null;
    for (Pending each = pending; each != null; each = each.rest) {
      if (each.task.isDone() || needed.test(each.path)) {
        current = replace(current, each.path, 0, Worker.current().join(each.task));
      } else {
        kept = new Pending(each.path, each.task, kept);
      }
    }
    return new Settled(current, kept);
  }

  private static @Nullable Object replace(
      @Nullable Object value, long[] path, int level, @Nullable Object result) {
    if (level == path.length) {
      return result;
    }
    Object array = Sharing.writable(Objects.requireNonNull(value));
    int index = (int) path[level];
    Array.set(array, index, replace(Array.get(array, index), path, level + 1, result));
    return array;
  }

  private static boolean startsWith(long[] path, long[] prefix) {
    int length = prefix.length;
    return length <= path.length && Arrays.equals(path, 0, length, prefix, 0, length);
  }
}
