package penta.lang.lama.runtime;

import java.util.Arrays;
import penta.runtime.Closure;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.StopSignal;

/**
 * The orders on values. Programs print the results of {@code compare}, so their magnitudes matter:
 * a difference r between two fields becomes 2r + 1 in 1.10, and stays r in 1.30.
 */
public final class Order {
  /** A value that is nested deeper than this would not fit in memory, so it must be a cycle. */
  private static final int DEEPEST = 1 << 29;

  /** The range of the narrowest standard's integers. */
  private static final long LARGEST = (1L << 30) - 1;

  private static final long SMALLEST = -LARGEST - 1;

  private Order() {}

  public static long compare(Object a, Object b) {
    return a instanceof Int x ? compareInteger(x, b) : compareBoxed(a, b);
  }

  public static long flatCompare(Object a, Object b) {
    return a instanceof Int || b instanceof Int ? compare(a, b) : compareIdentities(a, b);
  }

  private static long compareInteger(Int a, Object b) {
    return b instanceof Int other ? fit(a.value() - other.value()) : -1;
  }

  /** Recurses into all fields but the last, and loops on that one, so a list takes no stack. */
  private static long compareBoxed(Object left, Object right) {
    Object a = left;
    Object b = right;
    for (int depth = 0; depth < DEEPEST; depth++) {
      StopSignal.poll();
      if (a == b) {
        return 0;
      }
      long difference = compareSurfaces(a, b);
      if (difference != 0) {
        return lift(difference, depth);
      }
      Object fieldsA = fieldsOf(a);
      Object fieldsB = fieldsOf(b);
      int last = count(fieldsA) - 1;
      if (last < 0) {
        return 0;
      }
      for (int i = 0; i < last; i++) {
        difference = compare(field(fieldsA, i), field(fieldsB, i));
        if (difference != 0) {
          return lift(difference, depth + 1);
        }
      }
      a = field(fieldsA, last);
      b = field(fieldsB, last);
    }
    throw new Failure(
        "compare: the values contain themselves", "`=?=`, of the unit `Data`, can compare cycles");
  }

  /** Compares all but the fields. If that finds no difference, both have as many of those. */
  private static long compareSurfaces(Object a, Object b) {
    if (a instanceof Sexp x && b instanceof Sexp y) {
      long tags = Tags.compare(x, y);
      return tags != 0 ? tags : x.size() - y.size();
    }
    return switch (a) {
      case Int x -> compareInteger(x, b);
      case byte[] x when b instanceof byte[] y -> Integer.signum(Arrays.compareUnsigned(x, y));
      case Object[] x when b instanceof Object[] y -> x.length - y.length;
      case Closure x when b instanceof Closure y -> Closures.compareCode(x, y);
      default -> compareKinds(a, b);
    };
  }

  private static long compareKinds(Object a, Object b) {
    if (a instanceof Handle x) {
      return b instanceof Handle y ? compareHandles(x, y) : 1;
    }
    if (b instanceof Handle) {
      return -1;
    }
    return b instanceof Int ? 1 : 2L * (Kind.of(a).number - Kind.of(b).number);
  }

  /** Sealed values come first, in the order of their numbers. */
  private static int compareHandles(Handle a, Handle b) {
    if (a instanceof Intrinsics.Sealed x) {
      return b instanceof Intrinsics.Sealed y ? Long.compare(x.number, y.number) : -1;
    }
    return b instanceof Intrinsics.Sealed ? 1 : compareIdentities(a, b);
  }

  private static int compareIdentities(Object a, Object b) {
    if (a == b) {
      return 0;
    }
    int hashes = Integer.compare(System.identityHashCode(a), System.identityHashCode(b));
    if (hashes != 0) {
      return hashes;
    }
    Session session = Session.current();
    return Long.compare(session.serialNumber(a), session.serialNumber(b));
  }

  /** Returns the value itself, unless it is a closure, whose fields must be fetched. */
  private static Object fieldsOf(Object value) {
    return value instanceof Closure closure ? closure.captures() : value;
  }

  private static int count(Object fields) {
    return switch (fields) {
      case Sexp sexp -> sexp.size();
      case Object[] array -> array.length;
      default -> 0;
    };
  }

  private static Object field(Object fields, int index) {
    return fields instanceof Sexp sexp ? sexp.get(index) : ((Object[]) fields)[index];
  }

  /** Turns a difference that was found some levels down into that of the whole values. */
  private static long lift(long difference, int levels) {
    if (levels == 0 || Session.standard() == Standard.V1_30) {
      return difference;
    }
    // Beyond this many doublings the result is out of range, whatever it was.
    int doublings = Math.min(levels, Standard.V1_10.integerBits());
    return fit(((difference + 1) << doublings) - 1);
  }

  /** Returns the nearest integer that the program can hold. Most need no look at the standard. */
  private static long fit(long number) {
    return number >= SMALLEST && number <= LARGEST ? number : saturate(number);
  }

  private static long saturate(long number) {
    long largest = (1L << (Session.standard().integerBits() - 1)) - 1;
    return Math.clamp(number, -largest - 1, largest);
  }
}
