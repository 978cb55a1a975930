package penta.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TextRenderer;
import penta.lang.Options;
import penta.pipeline.Compilation;
import penta.pipeline.Executable;
import penta.pipeline.Languages;
import penta.pipeline.Optimization;
import penta.pipeline.Pipeline;
import penta.runtime.Console;
import penta.source.Encoding;
import penta.source.Source;

/** A program and its input. Texts stand for bytes, as {@link Encoding} has it. */
public record Case(Source source, Options options, String input) {
  /** How a program ends. */
  public enum Ending {
    SUCCESS,
    COMPILE_ERROR,
    RUN_ERROR
  }

  /**
   * What a program did.
   *
   * @param errors its warnings, what it wrote to standard error, and its errors, as rendered
   * @param errorLines the lines of the main file that its errors point at
   */
  public record Outcome(Ending ending, String output, String errors, List<Integer> errorLines) {}

  /** What a program must do. What is absent is not compared. */
  record Expectation(
      Ending ending, Optional<String> output, Optional<String> errors, OptionalInt errorLine) {

    void verify(Outcome outcome) {
      assertThat(outcome.ending()).as("%s", outcome.errors()).isEqualTo(ending);
      output.ifPresent(expected -> assertThat(outcome.output()).isEqualTo(expected));
      errors.ifPresent(expected -> assertThat(outcome.errors()).isEqualTo(expected));
      errorLine.ifPresent(
          line -> assertThat(outcome.errorLines()).as("%s", outcome.errors()).contains(line));
    }
  }

  public Compilation check() {
    return Pipeline.check(Languages.forFile(source.name()).orElseThrow(), source, options);
  }

  public Outcome play(Optimization optimization) {
    return play(check(), optimization);
  }

  /** Plays the program as a front end other than the registered one has checked it. */
  public Outcome play(Compilation compilation, Optimization optimization) {
    return play(compilation, () -> compilation.compile(optimization));
  }

  /** Runs what {@code engine} makes of the program, unless that has errors. */
  Outcome play(Compilation compilation, Supplier<Executable> engine) {
    String reported = TextRenderer.render(compilation.diagnostics());
    if (compilation.hasErrors()) {
      return outcome(Ending.COMPILE_ERROR, "", reported, compilation.diagnostics());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(Encoding.encode(input)), out, err, false);
    List<String> arguments = List.of(withoutFolder(source.name()));
    List<Diagnostic> failure = engine.get().run(console, arguments).stream().toList();
    return outcome(
        failure.isEmpty() ? Ending.SUCCESS : Ending.RUN_ERROR,
        Encoding.decodeUtf8(out.toByteArray()),
        reported + err.toString(UTF_8) + TextRenderer.render(failure),
        failure);
  }

  /** Names files as they would be named if the program were run from its own folder. */
  String withoutFolder(String text) {
    String folder = source.name().substring(0, source.name().lastIndexOf(File.separator) + 1);
    return text.replace(folder, "");
  }

  private Outcome outcome(Ending ending, String output, String errors, List<Diagnostic> reported) {
    List<Integer> errorLines =
        reported.stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .filter(each -> each.span().source().name().equals(source.name()))
            .map(each -> each.span().position().line())
            .toList();
    return new Outcome(ending, output, withoutFolder(errors), errorLines);
  }
}
