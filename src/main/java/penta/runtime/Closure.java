package penta.runtime;

import java.util.Arrays;

/**
 * A function value. Each compiled function that becomes one has a class of its own, whose fields
 * are the captured values.
 *
 * <p>A closure of dynamic values overrides the one {@code call} method that has its number of
 * parameters. A call with another number of arguments arrives at {@link #apply}, so a matching call
 * needs no test. The last argument, {@code chain}, is explained in {@link TailCalls}.
 */
public abstract class Closure implements Cloneable {
  /** The most arguments that are passed one by one. More travel in an array. */
  public static final int MOST_DIRECT_ARGUMENTS = 6;

  private static final Object[] NO_VALUES = {};

  /** Returns the function's name in the source, for messages. */
  public abstract String name();

  /** Returns a name that two closures share exactly when they run the same code. */
  public String codeName() {
    return getClass().getName();
  }

  /** Returns the number of declared parameters. */
  public abstract int arity();

  /** Returns how many arguments a call must pass. Any that it may leave out are 0. */
  public int requiredArguments() {
    return arity();
  }

  /** Tells whether a call may pass more arguments than there are parameters. */
  public boolean allowsSurplus() {
    return false;
  }

  /**
   * Returns the captured values; of a typed closure, those that are references. Changing the array
   * does not change the closure.
   */
  public Object[] captures() {
    return NO_VALUES;
  }

  /** Replaces the captured values of an untyped closure by as many others. */
  public void setCaptures(Object[] values) {}

  /** Returns a closure of the same function with its own copy of the captured values. */
  public final Closure copy() {
    try {
      return (Closure) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  public Object call(int chain) {
    return apply(NO_VALUES, chain);
  }

  public Object call(Object a, int chain) {
    return apply(new Object[] {a}, chain);
  }

  public Object call(Object a, Object b, int chain) {
    return apply(new Object[] {a, b}, chain);
  }

  public Object call(Object a, Object b, Object c, int chain) {
    return apply(new Object[] {a, b, c}, chain);
  }

  public Object call(Object a, Object b, Object c, Object d, int chain) {
    return apply(new Object[] {a, b, c, d}, chain);
  }

  public Object call(Object a, Object b, Object c, Object d, Object e, int chain) {
    return apply(new Object[] {a, b, c, d, e}, chain);
  }

  public Object call(Object a, Object b, Object c, Object d, Object e, Object f, int chain) {
    return apply(new Object[] {a, b, c, d, e, f}, chain);
  }

  /** The primitive by which compiled code passes more than the most direct arguments. */
  public static Object applyPacked(Closure callee, Object[] all, int chain) {
    return callee.apply(all, chain);
  }

  /** Calls this closure with any number of arguments. A variadic closure overrides it. */
  public Object apply(Object[] all, int chain) {
    int arity = arity();
    if (all.length < requiredArguments() || (all.length > arity && !allowsSurplus())) {
      throw Failure.wrongArgumentCount(name(), arity, all.length);
    }
    if (all.length < arity) {
      Object[] padded = Arrays.copyOf(all, arity);
      Arrays.fill(padded, all.length, arity, Int.ZERO);
      return apply(padded, chain);
    }
    return switch (arity) {
      case 0 -> call(chain);
      case 1 -> call(all[0], chain);
      case 2 -> call(all[0], all[1], chain);
      case 3 -> call(all[0], all[1], all[2], chain);
      case 4 -> call(all[0], all[1], all[2], all[3], chain);
      case 5 -> call(all[0], all[1], all[2], all[3], all[4], chain);
      case 6 -> call(all[0], all[1], all[2], all[3], all[4], all[5], chain);
      default -> callPacked(Arrays.copyOf(all, arity), chain);
    };
  }

  /** The entry of a closure that has more than {@link #MOST_DIRECT_ARGUMENTS} parameters. */
  protected Object callPacked(Object[] arguments, int chain) {
    throw new IllegalStateException(name() + " does not take its arguments in an array");
  }
}
