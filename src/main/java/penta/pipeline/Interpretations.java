package penta.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.backend.jvm.PrecompiledUnits;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.Interpretation;
import penta.lang.Language;
import penta.lang.Options;
import penta.runtime.Polling;
import penta.source.Source;

/** The short way to a running program: past the IR, to an engine of the language's own. */
public final class Interpretations {
  /**
   * A file of bytecode after verification.
   *
   * @param executable absent if the file has errors
   */
  public record Loaded(List<Diagnostic> diagnostics, Optional<Executable> executable) {}

  private Interpretations() {}

  /** Prepares a program that has no errors, on a stack that is large enough for any tree. */
  public static Executable prepare(Source source, Supplier<Interpretation> preparation) {
    return executable(source, LargeStack.get(preparation));
  }

  /** Reads and verifies any bytes, for a language that has {@link Language#bytecode}. */
  public static Loaded load(Language language, String name, byte[] file, Options options) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Interpretation> program =
        language.bytecode().orElseThrow().load(name, file, options, diagnostics);
    return new Loaded(
        diagnostics.inSourceOrder(), program.map(each -> executable(Source.of(name, ""), each)));
  }

  private static Executable executable(Source source, Interpretation program) {
    return new Executable(
        source, () -> program.newRun(new PrecompiledUnits()), Polling.ON, program.stackBytes());
  }
}
