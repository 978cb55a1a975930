package penta.optimize;

import java.util.ArrayList;
import java.util.List;

/**
 * The claim that a place only ever holds integers. It stands until something refutes it, and is
 * refuted at most once, which is what keeps inference linear.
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

  /** Records that the values of this place also arrive in {@code target}. */
  void flowsTo(Fact target) {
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
