package penta.lang.fortyone;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Nesting;

/** Long, wide and deep programs. A search through their readings would never end. */
class LargeProgramsTest {
  private static String each(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining());
  }

  private static String phrases(int count) {
    return each(
        count,
        i ->
            """
            Define a function called step%d of _n that takes a number called _n and outputs a number.
              Exit the function and output _n + 1.
            """
                .formatted(i));
  }

  @Test
  void twoThousandPhrases() {
    String calls = each(2_000, i -> "Set the value of _x to step" + i + " of _x.\n");
    String program =
        phrases(2_000) + "Define a number called _x.\n" + calls + "Tell me what _x is.";
    assertThat(Scripts.output(program)).isEqualTo("2000\n");
  }

  @Test
  void twoThousandWrongPhrasesAreAllReported() {
    String calls = each(2_000, i -> "Tell me what step" + i + " off 1 and 2 and 3 is.\n");
    assertThat(Scripts.errors(phrases(2_000) + calls)).hasSize(2_000);
  }

  @Test
  void aSentenceOfManyOperators() {
    String sum = "0.5" + " + 3 * 2 - 10 / 2".repeat(2_500);
    assertThat(Scripts.output("Tell me what " + sum + " is.")).isEqualTo("2500.5\n");
  }

  @Test
  void lettersThatMightEachBeCharacters() {
    String sum = "'a'" + " + 'b' - 'b'".repeat(100);
    assertThat(Scripts.output("Tell me what " + sum + " is.")).isEqualTo("'a'\n");
  }

  @Test
  void nestedPhrasesThatLookLikeFields() {
    String call = "(the step of ".repeat(200) + "0" + ")".repeat(200);
    String function = phrases(1).replace("step0", "the step");
    assertThat(Scripts.output(function + "Tell me what " + call + " is.")).isEqualTo("200\n");
  }

  @Test
  void aHopelessSentenceGetsOneError() {
    assertThat(Scripts.errors("Run true" + " and true".repeat(200) + " and 1.")).hasSize(1);
  }

  @Test
  void moreParametersAndFieldsThanAMethodTakes() {
    String slots = each(200, i -> " a number called _p" + i);
    String program =
        ("Define a structure called wide which contains" + slots + ".\n")
            + ("Define a function called Take" + each(200, i -> " _p" + i))
            + (" that takes" + slots + ".\n")
            + "  Define a wide called _w with a p199 of _p199 + _p1.\n"
            + "  Tell me what (the p199 of _w) is. Tell me what _w = _w is.\n"
            + ("Take" + each(200, i -> " " + i + ".5") + ".");
    assertThat(Scripts.output(program)).isEqualTo("201.0\ntrue\n");
  }

  @Test
  void aLiteralOfManyDigits() {
    String digits = "1234567890".repeat(500) + "." + "9876543210".repeat(50);
    assertThat(Scripts.output("Tell me what " + digits + " is.")).isEqualTo(digits + "\n");
  }

  @Test
  void aChainOfOtherwiseIsNotNesting() {
    String chain = "If false: Run 1 + 1; otherwise: ".repeat(Nesting.LIMIT + 1);
    assertThat(Scripts.errors(chain + "Run 1 + 1.")).isEmpty();
  }

  @Test
  void nestingPastTheLimitIsOneError() {
    int depth = Nesting.LIMIT + 1;
    for (String opener : new String[] {"(", "If true: ", "Do the following: "}) {
      assertThat(Scripts.errors(opener.repeat(depth) + "1."))
          .extracting(Diagnostic::title)
          .containsExactly("the program is nested too deeply");
    }
  }
}
