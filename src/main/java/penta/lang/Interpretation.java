package penta.lang;

import penta.diagnostic.TracedRun;
import penta.ir.CompiledUnits;

/** A program that its language runs itself, with no back end. It can run any number of times. */
public interface Interpretation {
  /** Prepares a run that shares nothing with any other, and keeps no value once it has ended. */
  TracedRun newRun(CompiledUnits library);

  /** Returns how large a stack the thread of a run needs. */
  long stackBytes();
}
