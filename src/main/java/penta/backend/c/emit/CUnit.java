package penta.backend.c.emit;

import java.util.List;

/**
 * A unit as C. Its text depends on nothing but that unit, so its object code can be kept.
 *
 * @param name the unit's name, spelt with letters, digits and underscores
 */
public record CUnit(String name, String text) {
  /** Starts the first line of the text. */
  static final String IMPORTS = "// imports:";

  /** Returns the names of the units that this one calls. */
  public List<String> imports() {
    String names = text.substring(IMPORTS.length(), text.indexOf('\n')).strip();
    return names.isEmpty() ? List.of() : List.of(names.split(" "));
  }
}
