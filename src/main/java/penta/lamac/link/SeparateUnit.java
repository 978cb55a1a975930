package penta.lamac.link;

import java.util.List;
import penta.lang.lama.unit.UnitInterface;
import penta.lang.lama.unit.UnitReader;

/**
 * A unit that has been checked against the interfaces of its imports.
 *
 * @param imports the written ones
 */
public record SeparateUnit(UnitReader.Result main, List<UnitInterface> imports) {}
