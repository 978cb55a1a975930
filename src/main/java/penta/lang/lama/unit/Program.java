package penta.lang.lama.unit;

import java.util.List;

/**
 * A main unit and all that it imports, directly or not, except {@code Std}.
 *
 * @param units in the order in which they are initialised, so the main unit is last
 */
public record Program(List<Unit> units) {}
