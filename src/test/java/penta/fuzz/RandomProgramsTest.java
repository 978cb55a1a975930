package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penta.lang.Language;
import penta.pipeline.Languages;

/** The first few random programs of each language. {@code scripts/fuzz programs} runs more. */
class RandomProgramsTest {
  private static final int PROGRAMS = 30;

  static Stream<Named<RandomPrograms>> languages() {
    return RandomPrograms.all().stream().map(each -> Named.of(each.language(), each));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void allEnginesAgree(RandomPrograms programs) {
    Comparison comparison = new Comparison(programs, programs.engines());

    LongStream.rangeClosed(1, PROGRAMS).forEach(comparison::run);

    assertThat(comparison.faults()).isEmpty();
    assertThat(comparison.failingPrograms()).as("programs that fail").isBetween(1, PROGRAMS / 2);
  }

  @Test
  void everyLanguageHasRandomPrograms() {
    assertThat(RandomPrograms.all().stream().map(RandomPrograms::language))
        .containsExactlyElementsOf(Languages.all().stream().map(Language::name).toList());
  }

  @Test
  void anEngineThatDepartsIsCaught() {
    Engine silent = new Engine("silent", _ -> Behaviour.ended(""));
    Comparison comparison =
        new Comparison(RandomPrograms.all().getFirst(), List.of(Engine.PLAIN, silent));

    comparison.run(1);

    assertThat(comparison.faults()).singleElement().asString().contains("seed 1", "`silent`");
  }
}
