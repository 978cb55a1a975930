package penta.lang.funk.lower;

/**
 * How cleverly a program is compiled. It does the same every way; tests hold it to that.
 *
 * @param elidesCopies if not, every assignment, argument and capture makes a copy at once
 * @param parallel if not, every block runs to its end where it starts
 */
public record Strategy(boolean elidesCopies, boolean parallel) {
  public static final Strategy FASTEST = new Strategy(true, true);
}
