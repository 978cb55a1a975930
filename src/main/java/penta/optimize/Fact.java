package penta.optimize;

import java.util.ArrayList;
import java.util.List;

/**
 * A claim, such as that a place only ever holds integers. It stands until something refutes it, and
 * is refuted at most once, which is what keeps inference linear.
 */
final class Fact {
  private final List<Runnable> consequences = new ArrayList<>();
  private boolean holds = true;

  boolean holds() {
    return holds;
  }

  void refute() {
    if (holds) {
      holds = false;
      consequences.forEach(Runnable::run);
      consequences.clear();
    }
  }

  /** Records that {@code target} falls if this does. */
  void supports(Fact target) {
    whenRefuted(target::refute);
  }

  void whenRefuted(Runnable consequence) {
    if (holds) {
      consequences.add(consequence);
    } else {
      consequence.run();
    }
  }
}
