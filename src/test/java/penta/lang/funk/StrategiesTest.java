package penta.lang.funk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.TextRenderer;
import penta.lang.funk.check.CheckedProgram;
import penta.lang.funk.check.Checker;
import penta.lang.funk.lower.Strategy;
import penta.lang.funk.syntax.Parser;
import penta.pipeline.Executable;
import penta.source.Source;

/** Neither eliding copies nor running blocks in parallel may show in what a program does. */
class StrategiesTest {
  private static final List<Strategy> STRATEGIES =
      List.of(
          new Strategy(false, false),
          new Strategy(true, false),
          new Strategy(false, true),
          Strategy.FASTEST);

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyStrategyAgreesWithTheNaiveInterpreter(@ForAll long seed) {
    String text = RandomProgram.generate(seed);
    Set<String> errors = new HashSet<>();
    String expected = interpret(text);
    for (Strategy strategy : STRATEGIES) {
      Runs.Outcome outcome = Runs.run(Runs.compile(text, strategy));
      assertThat(outcome.withTitle()).as("%s on%n%s", strategy, text).isEqualTo(expected);
      errors.add(TextRenderer.render(outcome.failure().stream().toList()));
    }
    assertThat(errors).as("the error, with its calls, of%n%s", text).hasSize(1);
  }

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

  private static String interpret(String text) {
    Source source = Source.of("test.funk", text);
    Diagnostics diagnostics = new Diagnostics();
    CheckedProgram program = Checker.check(source, Parser.parse(source, diagnostics), diagnostics);
    assertThat(TextRenderer.render(diagnostics.inSourceOrder())).isEmpty();
    return NaiveInterpreter.run(program);
  }
}
