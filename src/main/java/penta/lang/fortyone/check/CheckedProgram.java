package penta.lang.fortyone.check;

import java.util.List;

/**
 * A program whose meaning is known.
 *
 * @param main the top-level sentences, and then the call of {@code This first} if there is one
 * @param globals the top-level variables that some function uses
 */
public record CheckedProgram(
    List<Action> main, List<Definition> functions, List<Variable> globals) {

  /** A function with its body. */
  public record Definition(Routine routine, List<Action> body) {}
}
