package penta.lang.lama.runtime;

import java.util.Arrays;
import penta.runtime.Checks;
import penta.runtime.Closure;
import penta.runtime.Failure;
import penta.runtime.Int;

/**
 * How compiled code tests, converts and indexes values. The common case of each operation is small
 * enough for HotSpot to inline; rare cases and failures are methods of their own.
 */
public final class Values {
  /** The longest string that fits a {@code long} beside its length. */
  private static final int LONGEST_SHORT_STRING = Long.BYTES - 1;

  private Values() {}

  public static long toInt(Object value) {
    if (value instanceof Int integer) {
      return integer.value();
    }
    throw expected("integer", value);
  }

  /** Never fails, because a call evaluates its arguments before it finds that it has no callee. */
  public static Closure toFunction(Object value) {
    return value instanceof Closure function ? function : new Uncallable(value);
  }

  public static Object newString(byte[] literal) {
    return literal.clone();
  }

  /** Returns the arguments of a variadic function that follow its fixed ones. */
  public static Object[] argumentsFrom(Object[] all, int first) {
    return Arrays.copyOfRange(all, first, all.length);
  }

  public static boolean isString(Object value) {
    return value instanceof byte[];
  }

  /** Tests the exact class, which lets HotSpot drop the type check of a store that follows. */
  public static boolean isArray(Object value) {
    return value.getClass() == Object[].class;
  }

  public static boolean isSexp(Object value) {
    return value instanceof Sexp;
  }

  public static boolean isFunction(Object value) {
    return value instanceof Closure;
  }

  public static boolean isArrayOfSize(Object value, int size) {
    return isArray(value) && ((Object[]) value).length == size;
  }

  public static boolean isStringOf(Object value, byte[] text) {
    return value instanceof byte[] string && Arrays.equals(string, text);
  }

  /** Packs a short string into a number that no other string has. Any other value gives -1. */
  public static long shortStringKey(Object value) {
    if (!(value instanceof byte[] string) || string.length > LONGEST_SHORT_STRING) {
      return -1;
    }
    long key = string.length;
    for (byte next : string) {
      key = key << Byte.SIZE | Byte.toUnsignedLong(next);
    }
    return key;
  }

  /** Returns the number on which a {@code case} of longer strings switches. */
  public static int stringKey(Object value) {
    return value instanceof byte[] string ? Arrays.hashCode(string) : 0;
  }

  /** Reads an element of an array that passed {@link #isArrayOfSize}. */
  public static Object arrayItem(Object array, int index) {
    return ((Object[]) array)[index];
  }

  public static Object element(Object value, long index) {
    return isArray(value) ? arrayElement((Object[]) value, index) : nonArrayElement(value, index);
  }

  public static void setElement(Object value, long index, Object element) {
    if (isArray(value)) {
      setArrayElement((Object[]) value, index, element);
    } else {
      setNonArrayElement(value, index, element);
    }
  }

  public static void failMatch(Object value) {
    throw matchFailure(value);
  }

  public static Failure matchFailure(Object value) {
    return new Failure("match failure, value '" + Printer.brief(value) + "'");
  }

  public static void failArgumentCount(String function, int expected, int given) {
    throw Failure.wrongArgumentCount(function, expected, given);
  }

  /** Returns the bytes of an argument that must be a string. */
  static byte[] toBytes(Object value, String function) {
    if (value instanceof byte[] string) {
      return string;
    }
    throw expected(function, "string", value);
  }

  static Failure expected(String function, String kind, Object found) {
    return expected(function + ": " + kind, found);
  }

  private static Failure expected(String kind, Object found) {
    return new Failure(kind + " expected, found " + Printer.brief(found));
  }

  private static Object arrayElement(Object[] array, long index) {
    return array[Checks.index(index, array.length)];
  }

  private static Object nonArrayElement(Object value, long index) {
    return value instanceof byte[] string ? stringElement(string, index) : field(value, index);
  }

  private static Object stringElement(byte[] string, long index) {
    return Int.ofByte(string[Checks.index(index, string.length)]);
  }

  private static Object field(Object value, long index) {
    return switch (value) {
      case Sexp.Cons cell -> cell.get(Checks.index(index, cell.size()));
      case Sexp sexp -> sexp.get(Checks.index(index, sexp.size()));
      case Closure closure -> Closures.element(closure, index);
      default -> throw cannotIndex(value);
    };
  }

  private static void setArrayElement(Object[] array, long index, Object element) {
    array[Checks.index(index, array.length)] = element;
  }

  private static void setNonArrayElement(Object value, long index, Object element) {
    if (value instanceof byte[] string) {
      setStringElement(string, index, element);
    } else {
      setField(value, index, element);
    }
  }

  private static void setStringElement(byte[] string, long index, Object element) {
    string[Checks.index(index, string.length)] = (byte) toInt(element);
  }

  private static void setField(Object value, long index, Object element) {
    switch (value) {
      case Sexp.Cons cell -> cell.set(Checks.index(index, cell.size()), element);
      case Sexp sexp -> sexp.set(Checks.index(index, sexp.size()), element);
      case Closure closure -> Closures.setElement(closure, index, element);
      default -> throw cannotIndex(value);
    }
  }

  private static Failure cannotIndex(Object value) {
    return new Failure("cannot index " + Printer.brief(value));
  }

  /** Stands in for a callee that is not a function. */
  private static final class Uncallable extends Closure {
    private final Object value;

    Uncallable(Object value) {
      this.value = value;
    }

    @Override
    public String name() {
      return Printer.brief(value);
    }

    @Override
    public int arity() {
      return 0;
    }

    @Override
    public Object apply(Object[] all, int chain) {
      throw new Failure("cannot call " + name());
    }
  }
}
