package penta.lang.funk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TextRenderer;
import penta.lang.Options;
import penta.lang.funk.lower.Strategy;
import penta.pipeline.Compilation;
import penta.pipeline.Executable;
import penta.pipeline.Optimization;
import penta.pipeline.Pipeline;
import penta.runtime.Console;
import penta.source.Source;

/** Compiles and runs programs that tests write themselves. */
final class Runs {
  /** What a program printed, and the error that stopped it, if one did. */
  record Outcome(String output, Optional<Diagnostic> failure) {
    String withTitle() {
      return output + failure.map(Diagnostic::title).orElse("");
    }
  }

  private Runs() {}

  static Compilation check(String text, Strategy strategy) {
    return Pipeline.check(new Funk(strategy), Source.of("test.funk", text), Options.DEFAULT);
  }

  static Executable compile(String text, Strategy strategy) {
    Compilation compilation = check(text, strategy);
    assertThat(TextRenderer.render(compilation.diagnostics())).isEmpty();
    return compilation.compile(Optimization.FULL);
  }

  static Outcome run(Executable program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, out, false);
    Optional<Diagnostic> failure = program.run(console, List.of("test.funk"));
    return new Outcome(out.toString(UTF_8), failure);
  }

  static String run(String text) {
    return run(compile(text, Strategy.FASTEST)).withTitle();
  }
}
