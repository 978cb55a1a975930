package penta.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import penta.diagnostic.Diagnostics;
import penta.ir.Printer;
import penta.ir.Program;
import penta.ir.Verifier;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.source.Source;

/** Holds the optimised IR of small programs to {@code NAME.ir}, which -Drecord=true rewrites. */
class OptimizerTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/optimizer");

  @TestFactory
  List<DynamicTest> optimisedIrIsAsRecorded() throws IOException {
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      return files
          .filter(file -> Languages.forFile(file.toString()).isPresent())
          .sorted()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> verify(file)))
          .toList();
    }
  }

  private static void verify(Path file) throws IOException {
    Language language = Languages.forFile(file.toString()).orElseThrow();
    Program program = language.check(Source.read(file), Options.DEFAULT, new Diagnostics()).lower();
    String printed = Printer.print(Optimizer.optimize(program.units().getLast(), Verifier::verify));
    Path expected = Path.of(file.toString().replaceFirst("\\.\\w+$", ".ir"));
    if (Boolean.getBoolean("record")) {
      Files.writeString(expected, printed);
    }
    assertThat(printed).as("%s", file).isEqualTo(Files.readString(expected));
  }
}
