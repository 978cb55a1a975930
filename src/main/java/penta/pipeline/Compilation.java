package penta.pipeline;

import java.util.List;
import java.util.function.UnaryOperator;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.ir.Notes;
import penta.ir.Program;
import penta.lang.Language;
import penta.runtime.Polling;
import penta.source.Source;

/** A program that has been through its front end. */
public final class Compilation {
  private final Source source;
  private final Language.Checked checked;
  private final Diagnostics diagnostics;

  Compilation(Source source, Language.Checked checked, Diagnostics diagnostics) {
    this.source = source;
    this.checked = checked;
    this.diagnostics = diagnostics;
  }

  /** Returns the errors and warnings, first in the source first. */
  public List<Diagnostic> diagnostics() {
    return diagnostics.inSourceOrder();
  }

  public boolean hasErrors() {
    return diagnostics.hasErrors();
  }

  /** Returns this program as it is lowered with all its notes, which {@code pass} then replaces. */
  public Compilation withNotes(UnaryOperator<Program> pass) {
    return new Compilation(source, _ -> pass.apply(checked.lower(Notes.ALL)), diagnostics);
  }

  /** Compiles a program that has no errors, for runs that nothing will stop. */
  public Executable compile(Optimization optimization) {
    return compile(optimization, Polling.OFF);
  }

  /** Compiles a program that has no errors. */
  public Executable compile(Optimization optimization, Polling polling) {
    return Pipeline.compile(source, withoutErrors(), optimization, polling);
  }

  /**
   * Compiles a program that has no errors to an executable jar.
   *
   * @param starter the jar's main class, which gets the program from {@link BuiltJar#load}
   */
  public byte[] toJar(Class<?> starter) {
    return Pipeline.toJar(source, withoutErrors(), starter);
  }

  Language.Checked withoutErrors() {
    if (hasErrors()) {
      throw new IllegalStateException(source + " has errors");
    }
    return checked;
  }
}
