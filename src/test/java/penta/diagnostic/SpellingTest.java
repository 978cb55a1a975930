package penta.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SpellingTest {
  @Test
  void findsEachKindOfSlip() {
    for (String slip : List.of("totl", "totall", "tatal", "ttoal", "TOTAL")) {
      assertThat(closest(slip, "count", "total")).as(slip).contains("total");
    }
  }

  @Test
  void prefersTheNearestAndThenTheFirst() {
    assertThat(closest("number", "lumbar", "numbers", "numbed")).contains("numbers");
  }

  @Test
  void suggestsNothingFarOffOrForVeryShortNames() {
    assertThat(closest("total", "table", "total")).isEmpty();
    assertThat(closest("x", "y", "xs")).isEmpty();
  }

  @Test
  void givesUpOnceItHasDoneTooMuchWork() {
    Spelling spelling = new Spelling();
    assertThat(spelling.closest("totl", Collections.nCopies(Integer.MAX_VALUE, "x"))).isEmpty();
    assertThat(spelling.closest("totl", List.of("total"))).isEmpty();
  }

  private static Optional<String> closest(String name, String... candidates) {
    return new Spelling().closest(name, List.of(candidates));
  }
}
