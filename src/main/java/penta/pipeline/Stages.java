package penta.pipeline;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.lang.Language;
import penta.lang.Options;
import penta.runtime.Limits;
import penta.runtime.Polling;
import penta.runtime.Stopped;
import penta.source.Source;

/**
 * Takes one program through the pipeline on demand, once for all the threads that ask. Each of them
 * waits only as long as its own limits allow, and then gets {@link Stopped}.
 */
public final class Stages {
  /** A limit that suits a quick program must not fail it because the compiler is still cold. */
  private static final long LEAST_NANOS = SECONDS.toNanos(10);

  private final Source source;
  private final Options options;
  private final Function<Options, Findings> frontEnd;
  private final Map<Polling, Executable> executables = new ConcurrentHashMap<>();
  private volatile @Nullable Findings findings;

  /**
   * What a check has found.
   *
   * @param backEnd the way on, if there are no errors
   */
  public record Findings(
      List<Diagnostic> diagnostics, boolean hasErrors, Function<Polling, Executable> backEnd) {}

  private Stages(Source source, Options options, Function<Options, Findings> frontEnd) {
    this.source = source;
    this.options = options;
    this.frontEnd = frontEnd;
  }

  public static Stages ofSource(Language language, Source source, Options options) {
    return new Stages(source, options, given -> found(Pipeline.check(language, source, given)));
  }

  /** Takes a file of a language that has {@link Language#bytecode}. */
  public static Stages ofBytecode(Language language, String name, byte[] file, Options options) {
    return new Stages(
        Source.of(name, ""),
        options,
        given -> found(Interpretations.load(language, name, file, given)));
  }

  private static Findings found(Compilation compilation) {
    return new Findings(
        compilation.diagnostics(),
        compilation.hasErrors(),
        polling -> compilation.compile(Optimization.FULL, polling));
  }

  private static Findings found(Interpretations.Loaded loaded) {
    return new Findings(
        loaded.diagnostics(),
        loaded.executable().isEmpty(),
        _ -> loaded.executable().orElseThrow());
  }

  /** Starts afresh, since a sandbox limits the imports. */
  public Stages withSandbox() {
    return new Stages(source, options.withSandbox(), frontEnd);
  }

  public Source source() {
    return source;
  }

  public Findings check(Limits limits) {
    Findings known = findings;
    return known != null ? known : LargeStack.within(allowance(limits), this::checkOnce);
  }

  /** Compiles a program that has no errors. */
  public Executable compile(Polling polling, Limits limits) {
    Executable known = executables.get(polling);
    return known != null ? known : LargeStack.within(allowance(limits), () -> compileOnce(polling));
  }

  /** Explains a stop that came before the program could start. */
  public Ending explain(Stopped stopped, Limits limits) {
    String title =
        stopped.reason() == Stopped.Reason.TIME
            ? "the time limit of " + Halts.time(allowance(limits)) + " for compiling was reached"
            : Halts.title(stopped.reason(), limits);
    Diagnostic error = Diagnostic.error(title, source.span(0, 0));
    return new Ending.Halted(stopped.reason(), error.withLabel("this program had not yet started"));
  }

  /** Returns how long each stage may take. */
  private static long allowance(Limits limits) {
    return Math.max(limits.nanoseconds(), LEAST_NANOS);
  }

  private synchronized Findings checkOnce() {
    Findings known = findings;
    if (known == null) {
      LargeStack.poll();
      known = frontEnd.apply(options);
      findings = known;
    }
    return known;
  }

  private synchronized Executable compileOnce(Polling polling) {
    Executable known = executables.get(polling);
    if (known == null) {
      LargeStack.poll();
      known = checkOnce().backEnd().apply(polling);
      executables.put(polling, known);
    }
    return known;
  }
}
