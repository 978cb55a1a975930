package penta.lang.lama.engine;

import java.util.List;
import java.util.function.Consumer;
import penta.diagnostic.Backtrace;
import penta.diagnostic.TracedRun;
import penta.ir.CompiledUnits;
import penta.lang.Interpretation;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.runtime.Session;
import penta.lang.lama.runtime.Standard;

/**
 * A program on either engine.
 *
 * @param units in the order in which their top levels run
 * @param loader defines the program's own units in the environment of a new run
 */
public record InterpretedProgram(
    Standard standard, List<UnitId> units, Consumer<Environment> loader, long stackBytes)
    implements Interpretation {

  @Override
  public TracedRun newRun(CompiledUnits library) {
    Autopsy autopsy = new Autopsy();
    return new TracedRun() {
      @Override
      public void run() {
        runUnits(new Environment(standard, library), autopsy);
      }

      @Override
      public Backtrace backtrace(List<StackTraceElement> trace) {
        return autopsy.backtrace(trace, library);
      }
    };
  }

  private void runUnits(Environment environment, Autopsy autopsy) {
    try {
      Session.start(standard.number());
      loader.accept(environment);
      units.forEach(environment::runTopLevel);
    } finally {
      autopsy.record(environment.calls());
    }
  }
}
