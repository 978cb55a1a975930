package penta.lang.lama.check;

/**
 * Tells the units of a program apart. The name alone cannot: a program may have its own {@code
 * List}, and so may two of its directories.
 *
 * @param name the file's name without its extension; a main program's need not be an identifier
 * @param library whether the unit belongs to the built-in library
 * @param ordinal how many of the program's own units had this name before
 */
public record UnitId(String name, boolean library, int ordinal) {
  /** The unit of the built-in functions. It has no source, and nothing to initialise. */
  public static final UnitId STD = ofLibrary("Std");

  public static UnitId ofLibrary(String name) {
    return new UnitId(name, true, 0);
  }
}
