package penta.lamac.link;

import java.util.List;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.unit.UnitInterface;

/**
 * A unit that has been checked against the interfaces of its imports.
 *
 * @param imports the written and the implied ones, but not {@code Std}
 */
public record SeparateUnit(CheckedUnit checked, List<UnitInterface> imports) {}
