package penta.view;

import org.jspecify.annotations.Nullable;

/** Knows how one variable is represented, and how its language writes values. */
public interface Presenter {
  /**
   * Shows a variable. It is called while the program stands still, on a thread of the debugger.
   *
   * @param parts the values of the IR that make up the variable, with numbers and booleans in
   *     Java's own boxes
   */
  View present(@Nullable Object[] parts);
}
