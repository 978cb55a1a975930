package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import penta.diagnostic.TextRenderer;
import penta.lang.Options;
import penta.pipeline.Interpretations;
import penta.pipeline.Languages;

/** Verifies and loads any bytes as a {@code .bc} file. */
final class BytecodeTarget implements FuzzTarget {
  private static final Path SAMPLES = Path.of("src/test/resources/lamac/samples");
  private static final String NAME = "fuzzed.bc";

  @Override
  public String name() {
    return "bytecode";
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    try (Stream<Path> files = Files.list(SAMPLES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".bc")).sorted().toList()) {
        seeds.add(Files.readAllBytes(file));
      }
    }
    return seeds;
  }

  @Override
  public void accept(byte[] input) {
    Interpretations.Loaded loaded =
        Interpretations.load(
            Languages.forBytecode(NAME).orElseThrow(), NAME, input, Options.DEFAULT);
    String errors = TextRenderer.render(loaded.diagnostics());
    assertThat(loaded.executable().isEmpty())
        .as("%s", errors)
        .isEqualTo(errors.contains("error: "));
  }
}
