package penta.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The globals of a unit that was compiled with the product. Its classes serve every run in the JVM,
 * so its globals cannot be their static fields. Each run gets arrays to keep them in.
 */
public final class SharedGlobals {
  private static final Map<String, SharedGlobals> BY_UNIT = new ConcurrentHashMap<>();

  private final Execution.Slot<Object[]> references;
  private final Execution.Slot<long[]> integers;
  private final Execution.Slot<double[]> doubles;

  private SharedGlobals(int count) {
    references = new Execution.Slot<>(Object[].class, () -> new Object[count]);
    integers = new Execution.Slot<>(long[].class, () -> new long[count]);
    doubles = new Execution.Slot<>(double[].class, () -> new double[count]);
  }

  public static SharedGlobals of(String unit, int count) {
    return BY_UNIT.computeIfAbsent(unit, _ -> new SharedGlobals(count));
  }

  public static Object[] references(SharedGlobals globals) {
    return globals.references.get();
  }

  public static long[] integers(SharedGlobals globals) {
    return globals.integers.get();
  }

  public static double[] doubles(SharedGlobals globals) {
    return globals.doubles.get();
  }
}
