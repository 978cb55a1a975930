package penta.pipeline;

import java.util.Map;
import java.util.Optional;
import penta.backend.c.CBackend;
import penta.backend.c.toolchain.BuildFailure;
import penta.backend.c.toolchain.CCompiler;
import penta.ir.NativeRuntime;
import penta.ir.Notes;
import penta.ir.Unit;
import penta.ir.Verifier;
import penta.lang.Language;
import penta.optimize.Optimizer;

/** Makes native executables, through the C back end and the machine's C compiler. */
public final class NativeCompiler {
  private final CCompiler compiler;

  /** The C compiler could not make an executable. The message is for the user. */
  public static final class Failed extends Exception {
    private static final long serialVersionUID = 1;

    Failed(BuildFailure cause) {
      super(cause.getMessage(), cause);
    }
  }

  private NativeCompiler(CCompiler compiler) {
    this.compiler = compiler;
  }

  /** Looks for a C compiler, by {@code CC} and {@code PATH}. Starts nothing. */
  public static Optional<NativeCompiler> find(Map<String, String> environment) {
    return CCompiler.find(environment).map(NativeCompiler::new);
  }

  public static boolean supports(Language language) {
    return language.nativeRuntime().isPresent();
  }

  /** Returns the C of a unit of a language's library, by the name of the resource to hold it. */
  public static Map.Entry<String, String> precompile(Unit unit, NativeRuntime runtime) {
    return CBackend.precompile(Optimizer.optimize(unit, Verifier::verify), runtime);
  }

  /**
   * Returns the bytes of an executable, for a program without errors in a language that this
   * {@linkplain #supports supports}. For a debugger it is not optimised.
   */
  public byte[] build(Language language, Compilation compilation, boolean isForDebugger)
      throws Failed {
    NativeRuntime runtime = language.nativeRuntime().orElseThrow();
    Language.Checked checked = compilation.withoutErrors();
    CBackend backend = LargeStack.get(() -> toC(checked, runtime, isForDebugger));
    try {
      return backend.link(compiler);
    } catch (BuildFailure failure) {
      throw new Failed(failure);
    }
  }

  private static CBackend toC(
      Language.Checked checked, NativeRuntime runtime, boolean isForDebugger) {
    CBackend backend = new CBackend(runtime, isForDebugger);
    Optimization optimization = isForDebugger ? Optimization.NONE : Optimization.FULL;
    for (Unit unit : checked.lower(isForDebugger ? Notes.ALL : Notes.NONE).units()) {
      backend.add(Pipeline.optimize(unit, optimization));
    }
    return backend;
  }
}
