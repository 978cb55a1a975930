package penta.lang.lama.machine;

import java.util.ArrayList;
import java.util.List;
import penta.lang.Interpretation;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.InterpretedProgram;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.translate.Translator;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.LoadedProgram;
import penta.runtime.ProgramThread;

/** Runs a program on the stack machine. */
public final class StackMachine {
  /** The machine's own calls take none of the JVM's stack, but those through the library do. */
  private static final long STACK_BYTES = 2 * ProgramThread.STACK_BYTES;

  private StackMachine() {}

  /** Translates a program that has no errors. */
  public static Interpretation prepare(LoadedProgram program, Standard standard) {
    List<UnitCode> units = new ArrayList<>();
    for (CheckedUnit unit : program.checkedUnits()) {
      boolean isMain = unit.id().equals(program.main().id());
      units.add(
          Translator.translate(unit, isMain ? Translator.Role.PROGRAM : Translator.Role.UNIT));
    }
    return prepare(units, program.order(), standard);
  }

  /** Prepares a program that imports nothing. Code from a file must have been verified. */
  public static Interpretation prepare(UnitCode program, Standard standard) {
    return prepare(List.of(program), List.of(program.id()), standard);
  }

  private static Interpretation prepare(
      List<UnitCode> units, List<UnitId> order, Standard standard) {
    return new InterpretedProgram(
        standard, order, environment -> load(units, environment), STACK_BYTES);
  }

  private static void load(List<UnitCode> units, Environment environment) {
    List<Loader> loaders = new ArrayList<>();
    for (UnitCode unit : units) {
      loaders.add(new Loader(unit, environment));
    }
    loaders.forEach(Loader::loadAll);
  }
}
