package penta.lang.funk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penta.diagnostic.Diagnostic;
import penta.lang.funk.lower.Strategy;
import penta.lang.support.Nesting;

/** Programs that are far longer, wider or deeper than people write. */
class LimitsTest {
  private static String main(String body) {
    return "func main() {\n" + body + "\n}\n";
  }

  private static String each(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static List<String> errors(String text) {
    return Runs.check(text, Strategy.FASTEST).diagnostics().stream()
        .map(Diagnostic::title)
        .toList();
  }

  @Test
  void chainsAreNotNesting() {
    int length = Nesting.LIMIT + 1;
    String sum = "x := 1\nprint(" + each(length, " + ", _ -> "x") + ", ' ')\n";
    String choice = each(length, " else ", i -> "if x == " + (length - i) + " { x = " + -i + " }");
    assertThat(Runs.run(main(sum + choice + "\nprint(x)"))).isEqualTo("10001 -10000");
  }

  @Test
  void aBlockAndALiteralCaptureAnyNumberOfVariables() {
    String variables = each(300, "\n", i -> "a" + i + " := []int{" + i + "}");
    String sum = each(300, " + ", i -> "a" + i + "[0]");
    String uses = "\nx := async { return " + sum + " }\nf := func() int { return x + " + sum + " }";
    assertThat(Runs.run(main(variables + uses + "\nprint(f())"))).isEqualTo("89700");
  }

  @Test
  void aFunctionHasAtMost126Parameters() {
    assertThat(Runs.run(withParameters(126, "[]char", "\"a\""))).isEqualTo("a");
    assertThat(Runs.run(withParameters(126, "double", "0.5"))).isEqualTo("0.5");
    assertThat(errors(withParameters(127, "int", "1")))
        .containsExactly("a function can have at most 126 parameters");
  }

  private static String withParameters(int count, String type, String argument) {
    String parameters = each(count, ", ", i -> "p" + i) + " " + type;
    String literal = "f := func(" + parameters + ") { print(p125) }\n";
    return main(literal + "f(" + each(count, ", ", _ -> argument) + ")");
  }

  @Test
  void anArrayMayHaveMoreDimensionsThanOneOfTheJvm() {
    String element = "[0]".repeat(300);
    String body = "var a " + "[1]".repeat(300) + "int\nb := a\na" + element + " = 7\n";
    assertThat(Runs.run(main(body + "print(a" + element + ", b" + element + ")"))).isEqualTo("70");
  }

  @Test
  void nestingBeyondTheLimitIsOneError() {
    for (String opener : List.of("(", "-", "async { return ", "[]int{", "f(func() {")) {
      assertThat(errors(main("x := " + opener.repeat(Nesting.LIMIT + 1))))
          .containsExactly("the program is nested too deeply");
    }
  }
}
