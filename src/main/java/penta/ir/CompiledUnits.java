package penta.ir;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The units that were compiled with the product, for code that is not compiled to call. A unit and
 * its exported functions have the names that they had in the IR, and pass dynamic values.
 */
public interface CompiledUnits {
  /** Finds a function that has no parameter and no result. */
  Runnable action(String unit, String function);

  /** Finds a function that has no parameter. */
  Supplier<Object> supplier(String unit, String function);

  /** Finds a function that has one parameter and no result. */
  Consumer<Object> consumer(String unit, String function);

  /** Names the function that an element of a stack trace lies in, if it is one of these units'. */
  Optional<String> functionAt(StackTraceElement element);
}
