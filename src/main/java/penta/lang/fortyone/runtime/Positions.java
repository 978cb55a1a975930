package penta.lang.fortyone.runtime;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import penta.runtime.Failure;

/** Turns a program's numbers into sizes of arrays and places in them, cutting off any fraction. */
public final class Positions {
  /** The longest array that every JVM can make. */
  private static final int LARGEST_SIZE = Integer.MAX_VALUE - 8;

  /** A number with more characters than this is shortened in a message. */
  private static final int LONGEST_SHOWN = 40;

  private Positions() {}

  /** Returns the index, from 0, of the element that a program counts from 1. */
  public static int index(long whole, @Nullable BigDecimal decimal, int size) {
    // Tested as an int, so that HotSpot sees its own check of the bounds to be the same one.
    int index = (int) whole - 1;
    return (int) whole == whole && index >= 0 && index < size
        ? index
        : unusualIndex(whole, decimal, size);
  }

  private static int unusualIndex(long whole, @Nullable BigDecimal decimal, int size) {
    BigDecimal position = cut(whole, decimal);
    long small = Decimals.whole(position);
    if (small > 0 && small <= size) {
      return (int) small - 1;
    }
    String title = "this array has no element number " + shown(position);
    throw new Failure(
        title,
        switch (size) {
          case 0 -> "the array is empty; give it a size where it is defined: `with a size of 10`";
          case 1 -> "its only element is number 1";
          default -> "its elements are numbered from 1 to " + size;
        });
  }

  public static int size(long whole, @Nullable BigDecimal decimal) {
    return whole >= 0 && whole <= LARGEST_SIZE ? (int) whole : unusualSize(whole, decimal);
  }

  private static int unusualSize(long whole, @Nullable BigDecimal decimal) {
    BigDecimal size = cut(whole, decimal);
    long small = Decimals.whole(size);
    if (small >= 0 && small <= LARGEST_SIZE) {
      return (int) small;
    }
    throw new Failure(
        "an array cannot have a size of " + shown(size),
        size.signum() < 0 ? "a size must be 0 or more" : "the largest size is " + LARGEST_SIZE);
  }

  private static BigDecimal cut(long whole, @Nullable BigDecimal decimal) {
    return Decimals.quotient(Decimals.of(whole, decimal), BigDecimal.ONE);
  }

  private static String shown(BigDecimal number) {
    String digits = Decimals.spell(number);
    return digits.length() <= LONGEST_SHOWN ? digits : digits.substring(0, LONGEST_SHOWN) + "...";
  }
}
