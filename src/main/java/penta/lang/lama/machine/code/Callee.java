package penta.lang.lama.machine.code;

import penta.lang.lama.check.UnitId;

/** A function that an instruction names. */
public sealed interface Callee {
  /** A function of the same unit, by the label of its {@link Instruction.Begin}. */
  record Own(String label) implements Callee {}

  /** A public function of another unit, or a built-in one, by its name in the source. */
  record External(UnitId unit, String name) implements Callee {}
}
