package penta.lang.fortyone.runtime;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.runtime.Failure;

/** Keeps one comparison of arrays or structures from going round in a circle. */
public final class Comparison {
  /** Two arrays that are being compared. An array is equal only to itself here. */
  private record Visit(Object left, Object right) {}

  private @Nullable Set<Visit> open;
  private boolean isEndless;

  private Comparison() {}

  public static Comparison start() {
    return new Comparison();
  }

  /** Tells whether to go into two arrays of arrays or structures, and then {@link #leave} them. */
  public static boolean enter(Comparison comparison, Object left, Object right) {
    if (comparison.open == null) {
      comparison.open = new HashSet<>();
    }
    comparison.isEndless |= !comparison.open.add(new Visit(left, right));
    return !comparison.isEndless;
  }

  public static void leave(Comparison comparison, Object left, Object right) {
    if (comparison.open != null) {
      comparison.open.remove(new Visit(left, right));
    }
  }

  /** Gives the answer. A circle fails here, so that the error points at the comparison. */
  public static boolean finish(Comparison comparison, boolean areEqual) {
    if (comparison.isEndless) {
      throw new Failure(
          "these values contain themselves, so comparing them would never end",
          "compare a field that tells them apart, such as a name");
    }
    return areEqual;
  }
}
