package penta.optimize;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import penta.ir.Unit;

/** Runs the passes over one unit. */
public final class Optimizer {
  private static final List<UnaryOperator<Unit>> PASSES =
      List.of(
          DeadFunctions::run,
          // A tail call ties the result types of two functions together: drop the needless.
          TailCallPruning::run,
          Specialization::run,
          // A function's copy for integers calls itself, and the one for any value calls that copy.
          TailRecursion::run,
          TailCallPruning::run,
          Simplification::run,
          CounterNarrowing::run);

  /** Those that leave every function and global as other units know it. */
  private static final List<UnaryOperator<Unit>> LOCAL_PASSES =
      List.of(Simplification::run, CounterNarrowing::run);

  private Optimizer() {}

  /** Optimises a unit, and shows the result of every pass to {@code observer}. */
  public static Unit optimize(Unit unit, Consumer<Unit> observer) {
    return apply(PASSES, unit, observer);
  }

  /** Optimises a unit of a session, all of whose members later units may use. */
  public static Unit optimizeOpen(Unit unit, Consumer<Unit> observer) {
    return apply(LOCAL_PASSES, unit, observer);
  }

  private static Unit apply(List<UnaryOperator<Unit>> passes, Unit unit, Consumer<Unit> observer) {
    Unit current = unit;
    for (UnaryOperator<Unit> pass : passes) {
      current = pass.apply(current);
      observer.accept(current);
    }
    return current;
  }
}
