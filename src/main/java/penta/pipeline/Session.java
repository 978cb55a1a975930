package penta.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.backend.jvm.CompiledProgram;
import penta.backend.jvm.GrowingProgram;
import penta.diagnostic.Backtrace;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Legibility;
import penta.diagnostic.TracedRun;
import penta.ir.Polls;
import penta.ir.Program;
import penta.ir.Unit;
import penta.ir.Verifier;
import penta.lang.Toplevel;
import penta.optimize.Optimizer;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Polling;
import penta.runtime.ProgramThread;
import penta.runtime.StopSignal;
import penta.source.Source;

/**
 * One run of a program that arrives an entry at a time. Each entry goes through the same phases as
 * a program, and runs once. One that does not run to its end defines nothing.
 */
public final class Session {
  private static final String NAME = "repl";

  private final Toplevel toplevel;
  private final Execution execution;
  private final GrowingProgram program = new GrowingProgram();

  /** The functions and globals of the units so far, for the verifier. */
  private final Set<Object> members = new HashSet<>();

  private int entries;

  public Session(Toplevel toplevel, Console console) {
    this.toplevel = toplevel;
    this.execution = new Execution(console, List.of(NAME));
  }

  /** An entry that has been through the front end. It is good until the next one is checked. */
  public final class Entry {
    private final Source source;
    private final Toplevel.Checked checked;
    private final Diagnostics diagnostics;

    private Entry(Source source, Toplevel.Checked checked, Diagnostics diagnostics) {
      this.source = source;
      this.checked = checked;
      this.diagnostics = diagnostics;
    }

    public List<Diagnostic> diagnostics() {
      return diagnostics.inSourceOrder();
    }

    public boolean hasErrors() {
      return diagnostics.hasErrors();
    }

    /** Compiles and runs an entry that has no errors. Interrupting the caller stops it. */
    public Ending run() {
      CompiledProgram code = LargeStack.get(() -> compile(checked.lower().get()));
      execution.console().beginEntry();
      Runnable work =
          () -> {
            code.run();
            // An entry that has been told to stop is reported so, even if it got to its end.
            StopSignal.poll();
            checked.keep().run();
          };
      return perform(source, work, /* finishes= */ false);
    }
  }

  public Entry check(Source source, boolean showsValue) {
    Diagnostics diagnostics = new Diagnostics();
    Toplevel.Entry entry = new Toplevel.Entry(source, ++entries, showsValue);
    Toplevel.Checked checked = LargeStack.get(() -> toplevel.check(entry, diagnostics));
    Legibility.review(source, diagnostics);
    return new Entry(source, checked, diagnostics);
  }

  /** Does what a program does at its end, such as closing its files. */
  public Ending finish() {
    return perform(Source.of(NAME, ""), () -> {}, /* finishes= */ true);
  }

  private Ending perform(Source source, Runnable work, boolean finishes) {
    TracedRun run =
        new TracedRun() {
          @Override
          public void run() {
            work.run();
          }

          @Override
          public Backtrace backtrace(List<StackTraceElement> trace) {
            return program.backtrace(trace);
          }
        };
    return new Executable(source, () -> run, Polling.ON, ProgramThread.STACK_BYTES)
        .run(execution, finishes);
  }

  private CompiledProgram compile(Program part) {
    List<Unit> units = new ArrayList<>();
    for (Unit unit : part.units()) {
      verifyUnderTest(unit);
      Unit optimized =
          toplevel.hasOpenUnits()
              ? Optimizer.optimizeOpen(unit, this::verifyUnderTest)
              : Optimizer.optimize(unit, this::verifyUnderTest);
      units.add(Polls.insert(optimized));
      members.addAll(unit.globals());
      unit.functions().forEach(function -> members.add(function.symbol()));
    }
    return program.add(new Program(units));
  }

  private void verifyUnderTest(Unit unit) {
    if (Session.class.desiredAssertionStatus()) {
      Verifier.verify(unit, members);
    }
  }
}
