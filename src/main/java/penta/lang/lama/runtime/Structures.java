package penta.lang.lama.runtime;

import java.util.Arrays;
import penta.runtime.Closure;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.MemoryAudit;

/** The functions of {@code Std} that take a boxed value of any kind. */
public final class Structures {
  private Structures() {}

  public static long length(Object value) {
    if (value instanceof byte[] string) {
      return string.length;
    }
    return lengthOfNonString(value);
  }

  public static Object makeArray(long length) {
    Object[] array = new Object[checkedLength("makeArray", length, Integer.BYTES)];
    Arrays.fill(array, Int.ZERO);
    return array;
  }

  public static Object copy(Object value) {
    return switch (value) {
      case byte[] string -> string.clone();
      case Object[] array -> array.clone();
      case Sexp sexp -> sexp.copy();
      case Closure closure -> closure.copy();
      default -> value;
    };
  }

  public static Object first(Object value) {
    return Values.element(value, 0);
  }

  public static Object second(Object value) {
    return Values.element(value, 1);
  }

  public static Object head(Object list) {
    return list instanceof Sexp.Cons cell ? cell.head : first(list);
  }

  public static Object tail(Object list) {
    return list instanceof Sexp.Cons cell ? cell.tail : second(list);
  }

  public static long kindOf(Object value) {
    return Kind.of(value).number;
  }

  /** Checks the length of a string that is about to be made. */
  static int checkedLength(String function, long length) {
    return checkedLength(function, length, Byte.BYTES);
  }

  private static int checkedLength(String function, long length, int elementBytes) {
    if (length < 0) {
      throw new Failure(function + ": negative length " + length);
    }
    MemoryAudit.reserve(Math.min(length, Integer.MAX_VALUE) * elementBytes);
    if (length > Integer.MAX_VALUE) {
      throw new Failure("out of memory");
    }
    return (int) length;
  }

  private static int lengthOfNonString(Object value) {
    return value instanceof Object[] array ? array.length : countFields(value);
  }

  private static int countFields(Object value) {
    return switch (value) {
      case Sexp sexp -> sexp.size();
      case Closure closure -> Closures.length(closure);
      default -> throw Values.expected("length", "string, array, S-expression or function", value);
    };
  }
}
