package penta.optimize;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import penta.ir.Unit;

/** Runs the passes over one unit. */
public final class Optimizer {
  private static final List<UnaryOperator<Unit>> PASSES =
      List.of(
          // A tail call ties the result types of two functions together, so first drop the
          // needless.
          TailCallPruning::run,
          Specialization::run,
          // A function's copy for integers calls itself, and the one for any value calls that copy.
          TailRecursion::run,
          TailCallPruning::run,
          Simplification::run,
          CounterNarrowing::run);

  private Optimizer() {}

  /** Optimises a unit, and shows the result of every pass to {@code observer}. */
  public static Unit optimize(Unit unit, Consumer<Unit> observer) {
    Unit current = unit;
    for (UnaryOperator<Unit> pass : PASSES) {
      current = pass.apply(current);
      observer.accept(current);
    }
    return current;
  }
}
