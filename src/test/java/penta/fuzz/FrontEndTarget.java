package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Printable;
import penta.diagnostic.TextRenderer;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Compilation;
import penta.pipeline.Languages;
import penta.pipeline.Optimization;
import penta.pipeline.Pipeline;
import penta.source.Source;
import penta.source.Span;

/** Checks any bytes as a program, shows its diagnostics, and compiles it if it has no errors. */
record FrontEndTarget(Language language) implements FuzzTarget {
  private static final List<Path> SEED_FOLDERS =
      List.of(Path.of("examples"), Path.of("src/test/resources/cases"));

  @Override
  public String name() {
    return language.name();
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    List<byte[]> programs = new ArrayList<>();
    for (Path folder : SEED_FOLDERS) {
      for (Path file : programsUnder(folder)) {
        programs.add(Files.readAllBytes(file));
      }
    }
    return programs;
  }

  List<Path> programsUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Languages.forFile(file.toString()).equals(Optional.of(language)))
          .sorted()
          .toList();
    }
  }

  @Override
  public void accept(byte[] input) {
    Compilation compilation = check(input);
    if (!compilation.hasErrors()) {
      compilation.compile(Optimization.FULL);
    }
  }

  /** Runs the front end alone, and holds its diagnostics to what all of them promise. */
  Compilation check(byte[] input) {
    Source source = Source.of("fuzzed" + language.extensions().getFirst(), input);
    Compilation compilation = Pipeline.check(language, source, optionsFor(input));
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      verifyInsideItsSource(diagnostic.span());
      diagnostic.related().forEach(label -> verifyInsideItsSource(label.span()));
    }
    for (String line : TextRenderer.render(compilation.diagnostics()).split("\n", -1)) {
      assertThat(line).as("a line for the terminal").isEqualTo(Printable.of(line));
    }
    return compilation;
  }

  /** The length picks the standard, which leaves every byte to the program. */
  private Options optionsFor(byte[] input) {
    List<String> standards = language.standards();
    return standards.isEmpty()
        ? Options.DEFAULT
        : new Options(Optional.of(standards.get(input.length % standards.size())), List.of());
  }

  private static void verifyInsideItsSource(Span span) {
    assertThat(List.of(0, span.start(), span.end(), span.source().text().length())).isSorted();
  }
}
