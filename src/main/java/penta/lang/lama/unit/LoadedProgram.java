package penta.lang.lama.unit;

import java.util.List;
import penta.lang.lama.check.CheckedUnit;

/**
 * A main unit and all that it imports, directly or not, except {@code Std}.
 *
 * @param imports in the order in which they are initialised
 */
public record LoadedProgram(List<LoadedUnit> imports, CheckedUnit main) {}
