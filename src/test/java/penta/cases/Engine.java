package penta.cases;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import penta.cases.Case.Outcome;
import penta.diagnostic.Diagnostics;
import penta.lang.Interpretation;
import penta.lang.lama.interpreter.Interpreter;
import penta.lang.lama.machine.StackMachine;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.ProgramLoader;
import penta.pipeline.Compilation;
import penta.pipeline.Executable;
import penta.pipeline.Interpretations;
import penta.pipeline.Optimization;

/** The ways to run a program in this JVM. All that can run a case must agree on it. */
public enum Engine {
  UNOPTIMISED,
  OPTIMISED,
  INTERPRETER,
  STACK_MACHINE;

  /** Returns the engines that know a program's language. */
  public static List<Engine> of(Case program) {
    boolean isLama = program.source().name().endsWith(".lama");
    return Arrays.stream(values()).filter(engine -> isLama || !engine.interprets()).toList();
  }

  boolean interprets() {
    return this == INTERPRETER || this == STACK_MACHINE;
  }

  public Outcome play(Case program) {
    Compilation compilation = program.check();
    return program.play(compilation, () -> prepare(program, compilation));
  }

  /** Prepares a program that has no errors. */
  public Executable prepare(Case program, Compilation compilation) {
    return switch (this) {
      case UNOPTIMISED -> compilation.compile(Optimization.NONE);
      case OPTIMISED -> compilation.compile(Optimization.FULL);
      case INTERPRETER -> interpret(program, Interpreter::prepare);
      case STACK_MACHINE -> interpret(program, StackMachine::prepare);
    };
  }

  private static Executable interpret(
      Case program, BiFunction<LoadedProgram, Standard, Interpretation> engine) {
    Standard standard =
        program.options().standard().flatMap(Standard::numbered).orElse(Standard.V1_10);
    return Interpretations.prepare(
        program.source(),
        () -> {
          LoadedProgram loaded =
              ProgramLoader.load(program.source(), standard, program.options(), new Diagnostics());
          return engine.apply(loaded, standard);
        });
  }
}
