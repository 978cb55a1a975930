package penta.lang.lama.machine.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Routine;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction.Begin;
import penta.lang.lama.machine.code.Legend;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Subroutine;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.unit.ExternalNames;

/** Translates a unit: its top level, and then each function that it comes across. */
public final class Translator {
  /** What a unit is translated as, which decides how its top level is labelled and called. */
  public enum Role {
    PROGRAM,
    UNIT
  }

  /** The original passes a program the {@code argc} and {@code argv} of C. */
  private static final int ARGUMENTS_OF_MAIN = 2;

  /**
   * A function that has been met, and is translated after the one that holds it.
   *
   * @param captures as seen where it is defined
   */
  record Pending(String label, Routine routine, List<Place> captures) {}

  private final Labels labels = new Labels();
  private final Map<Binding.Function, String> functionLabels = new HashMap<>();

  /** The place of each variable in the function that defines it. */
  private final Map<Binding.Local, Place> homes = new HashMap<>();

  private final List<Subroutine> subroutines = new ArrayList<>();

  private Translator() {}

  /** Translates a unit that has no errors. */
  public static UnitCode translate(CheckedUnit unit, Role role) {
    Translator translator = new Translator();
    List<UnitCode.Export> exports = translator.declare(unit.body().definitions());
    translator.topLevel(unit, role);
    return new UnitCode(unit.id(), unit.imports(), exports, translator.subroutines);
  }

  /** Labels the outermost functions before any other, so that they get their own names. */
  private List<UnitCode.Export> declare(List<Definition> outermost) {
    List<UnitCode.Export> exports = new ArrayList<>();
    for (Definition definition : outermost) {
      String name = definition.binding().name();
      if (definition.binding() instanceof Binding.Function function) {
        String label = labels.ofFunction(name);
        functionLabels.put(function, label);
        if (function.isPublic()) {
          exports.add(new UnitCode.Export(name, label, true));
        }
      } else if (definition.binding() instanceof Binding.Global global && global.isPublic()) {
        exports.add(new UnitCode.Export(name, ExternalNames.variableLabel(name), false));
      }
    }
    return exports;
  }

  private void topLevel(CheckedUnit unit, Role role) {
    Emitter code = new Emitter(this, List.of(), unit.body().span());
    new Terms(this, code).body(unit.body(), Position.VALUE);
    String label = role == Role.PROGRAM ? UnitCode.MAIN : "init" + unit.id().name();
    int arguments = role == Role.PROGRAM ? ARGUMENTS_OF_MAIN : 0;
    Begin begin = new Begin(label, arguments, code.locals(), false, Legend.NONE);
    subroutines.add(new Subroutine(Routine.TOP_LEVEL, 0, code.finish(begin)));
    code.met().reversed().forEach(this::function);
  }

  private void function(Pending function) {
    Routine routine = function.routine();
    List<String> names = new ArrayList<>();
    for (Binding.Local parameter : routine.parameters()) {
      homes.put(parameter, new Place.Argument(names.size()));
      names.add(labels.ofParameter(parameter.name()));
    }
    Emitter code = new Emitter(this, routine.captures(), routine.span());
    code.enterScope(List.of());
    new Terms(this, code).body(routine.body(), Position.TAIL);
    code.exitScope();
    Legend legend = new Legend(function.captures(), names, code.scopes());
    boolean captures = !routine.captures().isEmpty();
    Begin begin = new Begin(function.label(), names.size(), code.locals(), captures, legend);
    subroutines.add(new Subroutine(routine.name(), routine.neededParameters(), code.finish(begin)));
    code.met().reversed().forEach(this::function);
  }

  Labels labels() {
    return labels;
  }

  /** Labels a function of the scope with this number, unless it has a label. */
  String declare(Binding.Function function, int scope) {
    return functionLabels.computeIfAbsent(function, _ -> labels.ofNested(function.name(), scope));
  }

  Callee callee(Binding.Function function) {
    String label = functionLabels.get(function);
    return label != null
        ? new Callee.Own(label)
        : new Callee.External(function.unit(), function.name());
  }

  void settle(Binding.Local variable, Place home) {
    homes.put(variable, home);
  }

  Place homeOf(Binding.Local variable) {
    return Objects.requireNonNull(homes.get(variable), variable.name());
  }
}
