package penta.lang.lama.machine.code;

import java.util.List;
import penta.lang.lama.check.UnitId;

/**
 * The code of one unit.
 *
 * @param exports the public names, in source order
 * @param subroutines the top level, and then the functions
 */
public record UnitCode(
    UnitId id, List<UnitId> imports, List<Export> exports, List<Subroutine> subroutines) {

  /** The label of a program's top level. */
  public static final String MAIN = "main";

  /** A public name, as the source spells it, and its label. */
  public record Export(String name, String label, boolean isFunction) {}

  public Subroutine topLevel() {
    return subroutines.getFirst();
  }
}
