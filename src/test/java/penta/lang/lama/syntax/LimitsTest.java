package penta.lang.lama.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penta.cases.Case;
import penta.diagnostic.Diagnostic;
import penta.lang.Options;
import penta.lang.support.Nesting;
import penta.pipeline.Optimization;
import penta.source.Source;

/** Depth has a limit and a message. Length has none. */
class LimitsTest {
  private static final int LONG = 2 * Nesting.LIMIT;

  @Test
  void nestingUpToTheLimitIsAccepted() {
    int depth = Nesting.LIMIT - 1;
    assertThat(titles("(".repeat(depth) + "1" + ")".repeat(depth))).isEmpty();
  }

  @Test
  void everyWayToNestTooDeeplyIsOneError() {
    List<String> programs =
        List.of(
            "(".repeat(Nesting.LIMIT) + "1" + ")".repeat(Nesting.LIMIT),
            "if 1 then ".repeat(LONG),
            "fun f () {".repeat(LONG),
            "eta ".repeat(LONG),
            "case 1 of " + "[".repeat(LONG),
            "syntax " + "(".repeat(LONG));
    for (String program : programs) {
      assertThat(titles(program)).containsExactly("the program is nested too deeply");
    }
  }

  @Test
  void longChainsAreNotNesting() {
    List<String> programs =
        List.of(
            "1" + " + 1".repeat(LONG),
            "1" + " : 1".repeat(LONG),
            "1" + ".string".repeat(LONG),
            "skip" + "; skip".repeat(LONG),
            "if 1 then 1" + " elif 1 then 1".repeat(LONG) + " fi",
            "import Ostap; case 1 of _ -> 1" + " | [_] -> eof | eof".repeat(LONG) + " esac");
    for (String program : programs) {
      assertThat(titles(program)).isEmpty();
    }
  }

  @Test
  void precedenceSurvivesManyLevelsInOnePlace() {
    // Each level is looser than the one before, and the loosest operator decides the result.
    String definitions =
        IntStream.rangeClosed(1, 100)
            .mapToObj(i -> "infixl " + "^".repeat(i) + " after + (a, b) {" + i + "}\n")
            .collect(joining());
    String program = definitions + "write (0 " + "^".repeat(99) + " 0 " + "^".repeat(98) + " 0)";
    assertThat(program(program).play(Optimization.NONE).output()).isEqualTo("99\n");
  }

  private static List<String> titles(String text) {
    return program(text).check().diagnostics().stream().map(Diagnostic::title).toList();
  }

  private static Case program(String text) {
    return new Case(Source.of("limits.lama", text), Options.DEFAULT, "");
  }
}
