package penta.lang.lama.runtime;

import penta.runtime.Closure;
import penta.runtime.Int;
import penta.runtime.StopSignal;

/** Hashes of values. Unless it goes by identity, one is the same for values that compare equal. */
public final class Hashes {
  private Hashes() {}

  public static long hash(Object value) {
    return new StandardHash(Session.standard()).of(value);
  }

  public static long fingerprint(Object value) {
    return new Fingerprint().of(value);
  }

  public static long identityHash(Object boxed) {
    return Standard.V1_10.wrap(identity(boxed));
  }

  /** Returns a number for the identity of a boxed value, which another may happen to share. */
  static int identity(Object boxed) {
    return boxed instanceof Intrinsics.Sealed sealed
        ? Long.hashCode(sealed.number)
        : System.identityHashCode(boxed);
  }

  /** Returns the code that the original implementation keeps in front of a boxed value. */
  static int headerOf(Object boxed) {
    return 2 * Kind.of(boxed).number + 1;
  }

  /** The function {@code hash}. Programs print its results, so it is fixed to the last bit. */
  private static final class StandardHash {
    private static final int DEEPEST = 3;
    private static final int RESULT_MASK = (1 << 22) - 1;

    private final boolean isWide;
    private long state;

    StandardHash(Standard standard) {
      isWide = standard == Standard.V1_30;
    }

    long of(Object value) {
      visit(value, 0);
      return state & RESULT_MASK;
    }

    private void visit(Object value, int depth) {
      if (depth > DEEPEST) {
        return;
      }
      switch (value) {
        case Int integer -> mix(integer.value());
        case byte[] string -> visitString(string);
        case Object[] array -> {
          mixHeader(array);
          visitAll(array, depth + 1);
        }
        case Sexp sexp -> {
          mixHeader(sexp);
          mix(Tags.numberOf(sexp.tag()));
          for (int i = 0; i < sexp.size(); i++) {
            visit(sexp.get(i), depth + 1);
          }
        }
        case Closure closure -> {
          mixHeader(closure);
          mix(Closures.hashOfCode(closure));
          visitAll(closure.captures(), depth + 1);
        }
        default -> mix(identity(value));
      }
    }

    private void visitString(byte[] string) {
      StopSignal.poll();
      mixHeader(string);
      for (int i = 0; i < string.length && string[i] != 0; i++) {
        mix(string[i]);
      }
    }

    private void visitAll(Object[] values, int depth) {
      StopSignal.poll();
      for (Object value : values) {
        visit(value, depth);
      }
    }

    private void mixHeader(Object boxed) {
      mix(headerOf(boxed));
      mix(Structures.length(boxed));
    }

    /** Adds a number to the state, and swaps the state's halves. */
    private void mix(long number) {
      long sum = state + number;
      state =
          isWide
              ? Long.rotateLeft(sum, Long.SIZE / 2)
              : Integer.rotateLeft((int) sum, Integer.SIZE / 2);
    }
  }

  /**
   * The hash of the library's own tables. Unlike {@code hash} it spreads well, and looks at a
   * bounded part of a value however wide that is.
   */
  private static final class Fingerprint {
    private static final int MOST_VALUES = 48;
    private static final int MOST_BYTES = 32;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Few enough for a non-negative integer of any standard. */
    private static final int RESULT_BITS = 30;

    private long state;

    long of(Object value) {
      visit(value, MOST_VALUES);
      return state >>> (Long.SIZE - RESULT_BITS);
    }

    /** Visits at most {@code budget} values, sharing them out so that no field takes them all. */
    private void visit(Object value, int budget) {
      switch (value) {
        case Int integer -> mix(integer.value());
        case byte[] string -> visitString(string);
        case Object[] array -> visitAll(array, budget - 1);
        case Sexp sexp -> {
          mix(sexp.tag().hashCode());
          int visited = Math.min(sexp.size(), budget - 1);
          for (int i = 0; i < visited; i++) {
            visit(sexp.get(i), (budget - 1) / visited);
          }
        }
        case Closure closure -> {
          mix(Closures.hashOfCode(closure));
          visitAll(closure.captures(), budget - 1);
        }
        default -> mix(identity(value));
      }
    }

    private void visitString(byte[] string) {
      mix(string.length);
      int stride = 1 + string.length / MOST_BYTES;
      for (int i = string.length - 1; i >= 0; i -= stride) {
        mix(string[i]);
      }
    }

    private void visitAll(Object[] values, int budget) {
      mix(values.length);
      int visited = Math.min(values.length, budget);
      for (int i = 0; i < visited; i++) {
        visit(values[i], budget / visited);
      }
    }

    private void mix(long number) {
      state = (Long.rotateLeft(state, Integer.SIZE) + number + 1) * GOLDEN_RATIO;
    }
  }
}
