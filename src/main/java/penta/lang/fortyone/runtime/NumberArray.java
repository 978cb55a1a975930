package penta.lang.fortyone.runtime;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import penta.runtime.MemoryAudit;

/** An array of numbers. It takes room for decimals only once it has to hold one. */
public final class NumberArray {
  private final long[] wholes;
  private @Nullable BigDecimal @Nullable [] decimals;

  private NumberArray(int size) {
    wholes = new long[size];
  }

  public static NumberArray ofSize(int size) {
    MemoryAudit.reserve((long) Long.BYTES * size);
    return new NumberArray(size);
  }

  public static int size(NumberArray array) {
    return array.wholes.length;
  }

  public static long whole(NumberArray array, int index) {
    return array.wholes[index];
  }

  public static @Nullable BigDecimal decimal(NumberArray array, int index) {
    return array.decimals == null ? null : array.decimals[index];
  }

  public static void set(NumberArray array, int index, long whole, @Nullable BigDecimal decimal) {
    array.wholes[index] = whole;
    if (whole == Wholes.NONE || array.decimals != null) {
      array.setDecimal(index, decimal);
    }
  }

  private void setDecimal(int index, @Nullable BigDecimal decimal) {
    if (decimals == null) {
      decimals = new BigDecimal[wholes.length];
    }
    decimals[index] = decimal;
  }
}
