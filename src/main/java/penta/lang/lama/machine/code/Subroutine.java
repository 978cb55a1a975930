package penta.lang.lama.machine.code;

import java.util.List;

/**
 * The code of one function, or of a unit's top level.
 *
 * @param name what messages call it
 * @param neededArguments counts the arguments up to the last one that it looks at
 * @param steps a {@code BEGIN}, and what follows it
 */
public record Subroutine(String name, int neededArguments, List<Step> steps) {
  public Instruction.Begin begin() {
    return (Instruction.Begin) steps.getFirst().instruction();
  }
}
