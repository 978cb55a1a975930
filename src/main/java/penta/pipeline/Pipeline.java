package penta.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.backend.jvm.CompiledProgram;
import penta.backend.jvm.JvmBackend;
import penta.backend.jvm.ProgramJar;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Legibility;
import penta.ir.Polls;
import penta.ir.Program;
import penta.ir.Unit;
import penta.ir.Verifier;
import penta.lang.Language;
import penta.lang.Options;
import penta.optimize.Optimizer;
import penta.runtime.Polling;
import penta.source.Source;

/** The phases of the compiler, in order. */
public final class Pipeline {
  private Pipeline() {}

  /** Runs the front end. */
  public static Compilation check(Language language, Source source, Options options) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Diagnostic> refusal = Legibility.refusalOf(source);
    if (refusal.isPresent()) {
      diagnostics.report(refusal.get());
      return new Compilation(source, _ -> new Program(List.of()), diagnostics);
    }
    Language.Checked checked = LargeStack.get(() -> language.check(source, options, diagnostics));
    Legibility.review(source, diagnostics);
    return new Compilation(source, checked, diagnostics);
  }

  /** Takes over a program that a language's own tool has checked, and found no error in. */
  public static Compilation adopt(Source source, Language.Checked checked) {
    return new Compilation(source, checked, new Diagnostics());
  }

  static Executable compile(
      Source source, Language.Checked checked, Optimization optimization, Polling polling) {
    CompiledProgram program = LargeStack.get(() -> toClasses(checked, optimization, polling));
    return new Executable(source, program, polling);
  }

  static byte[] toJar(Source source, Language.Checked checked, Class<?> starter) {
    CompiledProgram program =
        LargeStack.get(() -> toClasses(checked, Optimization.FULL, Polling.OFF));
    return ProgramJar.write(program, source, starter);
  }

  private static CompiledProgram toClasses(
      Language.Checked checked, Optimization optimization, Polling polling) {
    List<Unit> units = new ArrayList<>();
    for (Unit unit : checked.lower().units()) {
      Unit optimized = optimize(unit, optimization);
      units.add(polling == Polling.ON ? Polls.insert(optimized) : optimized);
    }
    return JvmBackend.compile(new Program(units));
  }

  /** Compiles a unit of a language's library, and returns its class files by binary name. */
  public static Map<String, byte[]> precompile(Unit unit) {
    Verifier.verify(unit);
    return JvmBackend.precompile(Polls.insert(Optimizer.optimize(unit, Verifier::verify)));
  }

  static Unit optimize(Unit unit, Optimization optimization) {
    betweenPasses(unit);
    return switch (optimization) {
      case NONE -> unit;
      case FULL -> Optimizer.optimize(unit, Pipeline::betweenPasses);
    };
  }

  /** The verifier finds faults of the compiler, not of programs, so users need not wait for it. */
  private static void betweenPasses(Unit unit) {
    LargeStack.poll();
    if (Pipeline.class.desiredAssertionStatus()) {
      Verifier.verify(unit);
    }
  }
}
