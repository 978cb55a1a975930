package penta.lang.lama.interpreter;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Routine;
import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.Signature;

/** The functions of one unit. Each is declared when it is met, and given its body later. */
final class Functions {
  private record Declared(Routine routine, TreeProcedure procedure) {}

  private final CheckedUnit unit;
  private final Environment environment;
  private final Map<Binding.Function, TreeProcedure> named = new HashMap<>();
  private final Queue<Declared> undefined = new ArrayDeque<>();

  /** Declares the outermost functions, so that other units can refer to them. */
  Functions(CheckedUnit unit, Environment environment) {
    this.unit = unit;
    this.environment = environment;
    for (Definition definition : unit.body().definitions()) {
      if (definition instanceof Definition.Function function && function.binding().isPublic()) {
        environment.export(unit.id(), function.binding().name(), declare(function));
      }
    }
  }

  void defineAll() {
    Signature signature = new Signature(Routine.TOP_LEVEL, 0, 0, unit.body().span());
    TreeProcedure topLevel = new TreeProcedure(signature, environment);
    Variables variables = new Variables(environment, List.of(), List.of());
    topLevel.define(new Meanings(this, variables).of(unit.body()), variables.frameSize());
    environment.defineTopLevel(unit.id(), topLevel);
    while (!undefined.isEmpty()) {
      define(undefined.remove());
    }
  }

  private void define(Declared function) {
    Routine routine = function.routine();
    Variables variables = new Variables(environment, routine.parameters(), routine.captures());
    Meaning body = new Meanings(this, variables).of(routine.body(), true);
    function.procedure().define(body, variables.frameSize());
  }

  Environment environment() {
    return environment;
  }

  TreeProcedure declare(Definition.Function function) {
    return named.computeIfAbsent(function.binding(), _ -> declare(function.routine()));
  }

  TreeProcedure declare(Routine routine) {
    int arity = routine.parameters().size();
    Signature signature =
        new Signature(routine.name(), arity, routine.neededParameters(), routine.span());
    TreeProcedure procedure = new TreeProcedure(signature, environment);
    undefined.add(new Declared(routine, procedure));
    return procedure;
  }

  /** Finds a function, unless it belongs to another unit. */
  Optional<TreeProcedure> own(Binding.Function function) {
    return Optional.ofNullable(named.get(function));
  }
}
