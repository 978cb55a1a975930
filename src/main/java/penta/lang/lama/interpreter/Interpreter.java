package penta.lang.lama.interpreter;

import java.util.ArrayList;
import java.util.List;
import penta.lang.Interpretation;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.InterpretedProgram;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.LoadedProgram;

/** Runs a program by walking its tree. */
public final class Interpreter {
  /** A call of the program takes several of the JVM's, so the usual stack would be too small. */
  private static final long STACK_BYTES = 2L << 30;

  private Interpreter() {}

  /** Prepares a program that has no errors. */
  public static Interpretation prepare(LoadedProgram program, Standard standard) {
    return new InterpretedProgram(
        standard, program.order(), environment -> load(program, environment), STACK_BYTES);
  }

  private static void load(LoadedProgram program, Environment environment) {
    List<Functions> units = new ArrayList<>();
    for (CheckedUnit unit : program.checkedUnits()) {
      units.add(new Functions(unit, environment));
    }
    units.forEach(Functions::defineAll);
  }
}
