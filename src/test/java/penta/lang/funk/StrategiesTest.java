package penta.lang.funk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import penta.lang.funk.lower.Strategy;
import penta.pipeline.Executable;

/** Running blocks in parallel may not show. {@link FunkPrograms} tries every strategy. */
class StrategiesTest {
  @Test
  void nestedBlocksPrintInSerialOrderOnEveryRun() {
    String text =
        """
        func walk(n int) int {
            if n < 2 { return n }
            print("(", n)
            left, unread := async { return walk(n - 1) }, async { return walk(n - 3) }
            right := walk(n - 2)
            print(")")
            return left + right
        }
        func main() { print(walk(10)) }
        """;
    String expected = Runs.run(Runs.compile(text, new Strategy(false, false))).output();
    Executable parallel = Runs.compile(text, Strategy.FASTEST);
    for (int run = 0; run < 100; run++) {
      assertThat(Runs.run(parallel).withTitle()).isEqualTo(expected).endsWith(")55");
    }
  }
}
