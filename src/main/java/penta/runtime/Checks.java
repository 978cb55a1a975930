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
    if (index < 0 || index >= length) {
      throw Failure.indexOutOfRange(index, length);
    }
    return (int) index;
  }

  private static Failure divisionByZero() {
    return new Failure("division by zero");
  }
}
