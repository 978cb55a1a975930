package penta.lamac;

import java.util.Optional;
import penta.cli.BuiltProgram;
import penta.cli.UsageException;
import penta.lamac.link.Linker.Linked;
import penta.lang.lama.Lama;
import penta.lang.lama.lower.Lowering;
import penta.lang.lama.runtime.Standard;
import penta.pipeline.Compilation;
import penta.pipeline.NativeCompiler;
import penta.pipeline.Pipeline;

/** Generates the code of a linked program: natively if the settings allow, or else for the JVM. */
final class Executables {
  private Executables() {}

  static byte[] build(Linked linked, Settings settings) {
    Standard standard = settings.standard();
    Compilation compilation =
        Pipeline.adopt(
            linked.program().main().source(),
            notes -> Lowering.lower(linked.program(), standard, notes));
    Optional<NativeCompiler> compiler = settings.nativeCompiler();
    if (compiler.isEmpty()) {
      byte[] jar = compilation.toJar(BuiltProgram.class);
      return JvmExecutable.of(jar, System.getProperty("java.home"));
    }
    boolean forDebugging = settings.line().has(Option.DEBUG) || linked.forDebugging();
    try {
      return compiler.get().build(new Lama(), compilation, forDebugging);
    } catch (NativeCompiler.Failed failure) {
      throw new UsageException(
          String.valueOf(failure.getMessage()),
          "`--jvm`, or LAMAC_BACKEND=jvm, links without a C compiler");
    }
  }
}
