package penta.backend.c.emit;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penta.ir.Type;
import penta.source.Span;

/**
 * A piece of C, whose variables and sites can be spelt only when the function's roots are known.
 */
sealed interface Term {
  /** Marks, in a template, where the next operand goes. */
  char HOLE = '$';

  static Term of(String template, Term... operands) {
    return of(template, List.of(operands));
  }

  static Term of(String template, List<Term> operands) {
    int deepest = 0;
    for (Term operand : operands) {
      deepest = Math.max(deepest, operand.depth());
    }
    return new Composite(template, operands, operands.isEmpty() ? 0 : deepest + 1);
  }

  static Term call(String function, List<Term> arguments) {
    String holes = arguments.isEmpty() ? "" : "$" + ", $".repeat(arguments.size() - 1);
    return of(function + "(" + holes + ")", arguments);
  }

  default int depth() {
    return 0;
  }

  /** Shows the cells and sites in this term to {@code visitor}. */
  default void leaves(Consumer<Term> visitor) {
    visitor.accept(this);
  }

  record Composite(String template, List<Term> operands, int depth) implements Term {
    @Override
    public void leaves(Consumer<Term> visitor) {
      operands.forEach(operand -> operand.leaves(visitor));
    }
  }

  /**
   * A local variable: one of the IR, or a temporary.
   *
   * @param number tells it from all others of its function
   * @param isReference whether the collector must see it, if it is needed after a collection
   * @param name what a debugger calls it, if anything
   */
  record Cell(int number, Type type, boolean isReference, @Nullable String name) implements Term {}

  /** The number of an operation in the unit's table of sites. */
  record Site(@Nullable Span span, Collecting collecting) implements Term {}

  /** Whether objects can move during an operation. */
  enum Collecting {
    NEVER,
    MAYBE,
    /** They can, but the function only returns afterwards, so it needs no roots. */
    MAYBE_AT_THE_END
  }
}
