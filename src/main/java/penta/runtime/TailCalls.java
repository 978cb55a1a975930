package penta.runtime;

/**
 * Keeps chains of tail calls from filling the stack.
 *
 * <p>A tail call is an ordinary JVM call, which the JIT compiler can inline. It passes along {@code
 * chain}, the number of tail calls in a row that led to it; every other call passes 0. A function
 * that finds the chain too long does not run. It <em>defers</em> itself and returns a marker, which
 * each caller in the chain returns in turn. The first one, whose own {@code chain} is 0,
 * <em>settles</em> the call: it starts the deferred function again, on the shortened stack.
 */
public final class TailCalls {
  /** Long enough that deferring costs little a call, and short enough to stay in the cache. */
  public static final int LONGEST_CHAIN = 100;

  private static final Object DEFERRED = new Object();

  /** Also an ordinary result, so it is a marker only while a call really is deferred. */
  private static final long DEFERRED_INT = Long.MIN_VALUE;

  private TailCalls() {}

  public static Object defer(Closure callee, Object[] arguments) {
    ProgramThread thread = ProgramThread.current();
    thread.deferredCallee = callee;
    thread.deferredArguments = arguments;
    return DEFERRED;
  }

  public static long deferInt(Closure callee, Object[] arguments) {
    defer(callee, arguments);
    return DEFERRED_INT;
  }

  public static Object settle(Object result, int chain) {
    return result == DEFERRED && chain == 0 ? runDeferred(result) : result;
  }

  public static long settleInt(long result, int chain) {
    return result == DEFERRED_INT && chain == 0 ? runDeferredInt() : result;
  }

  private static long runDeferredInt() {
    return ((Int) runDeferred(Int.of(DEFERRED_INT))).value();
  }

  private static Object runDeferred(Object resultSoFar) {
    ProgramThread thread = ProgramThread.current();
    Object result = resultSoFar;
    for (Closure next = thread.deferredCallee; next != null; next = thread.deferredCallee) {
      thread.deferredCallee = null;
      result = next.apply(thread.deferredArguments, 1);
    }
    return result;
  }
}
