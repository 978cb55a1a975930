package penta.runtime;

/** The checks that compiled code makes before an operation that the IR leaves unchecked. */
public final class Checks {
  private Checks() {}

  public static long divisor(long value) {
    if (value == 0) {
      throw divisionByZero();
    }
    return value;
  }

  public static int divisor(int value) {
    if (value == 0) {
      throw divisionByZero();
    }
    return value;
  }

  public static int index(long index, int length) {
    // HotSpot merges and hoists the tests of an int, but not those of a long.
    int narrow = (int) index;
    if (narrow != index || narrow < 0 || narrow >= length) {
      throw Failure.indexOutOfRange(index, length);
    }
    return narrow;
  }

  private static Failure divisionByZero() {
    return new Failure("division by zero");
  }
}
