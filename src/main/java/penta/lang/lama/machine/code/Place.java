package penta.lang.lama.machine.code;

import penta.lang.lama.check.UnitId;

/** Where a variable is kept, as one function sees it. Indices count from 0. */
public sealed interface Place {
  record Global(UnitId unit, String name) implements Place {}

  record Local(int index) implements Place {}

  record Argument(int index) implements Place {}

  /** One of the values in the running closure. */
  record Captured(int index) implements Place {}
}
