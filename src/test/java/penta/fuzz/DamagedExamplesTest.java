package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penta.pipeline.Languages;
import penta.source.Encoding;
import penta.source.Source;

/**
 * An example that is cut short or has lost a token gets diagnostics, never an exception. This tries
 * a sample, and {@code scripts/fuzz damage} all.
 */
class DamagedExamplesTest {
  private static final int TRIES_PER_EXAMPLE = 100;

  static Stream<Named<FrontEndTarget>> frontEnds() {
    return Languages.all().stream().map(each -> Named.of(each.name(), new FrontEndTarget(each)));
  }

  @ParameterizedTest
  @MethodSource("frontEnds")
  void damageIsReported(FrontEndTarget frontEnd) throws IOException {
    List<Path> examples = frontEnd.programsUnder(Path.of("examples"));
    assertThat(examples).isNotEmpty();
    for (Path example : examples) {
      List<String> all = new Dice(1).shuffled(Damage.all(Source.read(example).text()));
      for (String damaged : all.subList(0, Math.min(TRIES_PER_EXAMPLE, all.size()))) {
        assertThatCode(() -> frontEnd.check(Encoding.encode(damaged)))
            .as("%s", damaged)
            .doesNotThrowAnyException();
      }
    }
  }

  @Test
  void damageIsEveryPrefixAndEveryTokenLeftOut() {
    assertThat(Damage.all("ab:=1"))
        .containsExactlyInAnyOrder("", "a", "ab", "ab:", "ab:=", ":=1", "ab=1", "ab:1", "ab1");
  }
}
