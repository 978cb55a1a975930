package penta.runtime;

/** Equality of dynamic values: integers by value, and everything else by identity. */
public final class Dynamics {
  private Dynamics() {}

  public static boolean same(Object left, Object right) {
    return left == right || (right instanceof Int integer && same(left, integer.value()));
  }

  public static boolean same(Object left, long right) {
    return left instanceof Int integer && integer.value() == right;
  }

  public static boolean same(long left, Object right) {
    return same(right, left);
  }
}
