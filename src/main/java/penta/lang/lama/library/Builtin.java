package penta.lang.lama.library;

import java.util.List;

/**
 * A name that the runtime implements: the static method {@code owner.method} of {@code
 * penta.lang.lama.runtime}.
 *
 * @param name as a program spells it; for an operator, its symbol
 * @param summary one sentence for the reference and for editors
 */
public record Builtin(
    String name,
    Form form,
    String owner,
    String method,
    List<Parameter> parameters,
    Kind result,
    String summary) {

  /** How a program uses the name. */
  public enum Form {
    FUNCTION,
    /** A function whose method takes, last, an array of all the further arguments. */
    VARIADIC_FUNCTION,
    /** A variable. Its method has no parameters and gives the value. */
    VARIABLE
  }

  /** How a value crosses into the method or out of it. */
  public enum Kind {
    /** Any value, as an {@code Object}. */
    VALUE,
    /** An integer, as a {@code long}. The caller fails on any other argument. */
    INTEGER,
    /** Only as a result: a {@code boolean}, which the program sees as 1 or 0. */
    TRUTH,
    /** Only as a result: {@code void}, which the program sees as 0. */
    NOTHING
  }

  /** A parameter, with the name that documentation gives it. */
  public record Parameter(String name, Kind kind) {}
}
