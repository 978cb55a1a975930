package penta.backend.jvm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.backend.jvm.emit.Names;
import penta.backend.jvm.emit.UnitClasses;
import penta.backend.jvm.prepare.Preparation;
import penta.ir.Program;
import penta.ir.Unit;

/** Compiles units to classes. */
public final class JvmBackend {
  private JvmBackend() {}

  /** Compiles a program, to be run any number of times. */
  public static CompiledProgram compile(Program program) {
    List<UnitClasses> units = new ArrayList<>();
    for (Unit unit : program.units()) {
      units.add(new UnitClasses(Preparation.prepare(unit)));
    }
    return new CompiledProgram(units, Names.unitClass(program.units().getLast().name()));
  }

  /**
   * Compiles a unit that is shipped with the product, and that programs import without listing it.
   *
   * @return the class files by binary name, which belong on the product's own class path
   */
  public static Map<String, byte[]> precompile(Unit unit) {
    UnitClasses classes = new UnitClasses(Preparation.prepareShared(unit));
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : classes.names()) {
      files.put(name, classes.classFile(name));
    }
    return files;
  }
}
