package penta.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiffTest {
  private static final String NUMBERS =
      IntStream.rangeClosed(1, 5_000).mapToObj(n -> n + "\n").collect(joining());

  @Test
  void showsEachChangeWithItsSurroundings() {
    String actual = NUMBERS.replace("\n1000\n", "\n").replace("\n1010\n", "\nx\n");
    assertThat(Diff.of(NUMBERS, actual))
        .isEqualTo(
            """
            - expected, + actual
               998 | 998
               999 | 999
            - 1000 | 1000
              1001 | 1001
              1002 | 1002
            ...
              1008 | 1008
              1009 | 1009
            - 1010 | 1010
            + 1009 | x
              1011 | 1011
              1012 | 1012
            """);
  }

  @Test
  void staysShortHoweverMuchDiffers() {
    assertThat(Diff.of(NUMBERS, NUMBERS.replace("\n", ".\n")))
        .contains("-   1 | 1\n+   1 | 1.\n")
        .hasLineCount(26)
        .endsWith("... and more\n");
  }

  @Test
  void cutsALongLineAroundTheDifference() {
    String side = "a".repeat(10_000);
    assertThat(Diff.of(side + "b" + side + "\n", side + "c" + side + "\n"))
        .contains("| ...a", "aba", "aca", "a...\n")
        .hasSizeLessThan(300);
  }

  @Test
  void showsWhatCannotBeSeen() {
    assertThat(Diff.of("a\r\n", "a\n")).contains("a\\x0D\n").endsWith("one side has CRLF\n");
    assertThat(Diff.of("a\n", "a")).contains("a  (no line feed at the end)\n");
    assertThat(Diff.of("a \n", "a\n")).endsWith("only white space differs\n");
    assertThat(Diff.of("", "\n\u001B\n")).contains("+   2 | \\x1B\n");
  }
}
