package penta.backend.jvm.prepare;

import penta.backend.CallChains;
import penta.ir.Unit;

/** Rewrites a unit so that each of its functions can be written as one method, as it stands. */
public final class Preparation {
  private Preparation() {}

  /** Prepares a unit whose classes are loaded anew for each run. */
  public static Unit prepare(Unit unit) {
    return MethodSplitting.run(WideCalls.run(CallChains.run(unit)));
  }

  /** Prepares a unit whose classes are loaded once and serve every run. */
  public static Unit prepareShared(Unit unit) {
    return prepare(GlobalsPerRun.run(unit));
  }
}
