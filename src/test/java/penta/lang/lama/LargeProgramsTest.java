package penta.lang.lama;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penta.cases.Case;
import penta.lang.Options;
import penta.pipeline.Optimization;
import penta.source.Source;

/** Programs that are past the JVM's limits on a method, a class or a call. */
class LargeProgramsTest {
  private static void assertPrints(long expected, String program) {
    for (Optimization optimization : Optimization.values()) {
      Case.Outcome outcome = play(program, optimization);
      assertThat(outcome.output()).as("%s", outcome.errors()).isEqualTo(expected + "\n");
    }
  }

  private static Case.Outcome play(String program, Optimization optimization) {
    return new Case(Source.of("large.lama", program), Options.DEFAULT, "").play(optimization);
  }

  private static String each(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  @Test
  void aFunctionOfManyStatements() {
    String statements = each(20_000, ";\n", i -> "x := x + a [" + i % 2 + "]");
    assertPrints(30_007, "fun f (x, a) {" + statements + "; x} write (f (7, [1, 2]))");
  }

  @Test
  void aFailureFarIntoALongFunctionNamesItsLineAndOneCall() {
    String statements = each(5_000, ";\n", i -> "x := x + 1 / (" + i + " - n)");
    String program = "fun f (x, n) {" + statements + "}\nf (0, 4321)";
    assertThat(play(program, Optimization.FULL).errors())
        .contains("large.lama:4322:12")
        .containsOnlyOnce("in f ");
  }

  @Test
  void aCaseOfManyBranches() {
    for (String pattern : List.of("%d", "T%d (_)", "\"s%d\"", "[%d]")) {
      String branches = each(5_000, "\n| ", i -> pattern.formatted(i) + " -> " + 2 * i);
      String subject = pattern.formatted(4_321).replace("_", "0");
      assertPrints(
          8_642, "fun f (x) {case x of " + branches + " esac} write (f (" + subject + "))");
    }
  }

  @Test
  void aTailCallInASplitFunctionUsesNoStack() {
    String branches = each(1_000, "\n| ", i -> i + " -> g (n - 1)");
    String f = "fun f (n) {if n then case n % 1000 of " + branches + " esac else 5 fi}";
    assertPrints(5, f + "fun g (n) {f (n)} write (f (10000000))");
  }

  @Test
  void manyFunctions() {
    String functions = each(20_000, "\n", i -> "fun f" + i + " (x) {1 + f" + (i + 1) + " (x)}");
    assertPrints(20_003, functions + "fun f20000 (x) {x} write (f0 (3))");
  }

  @Test
  void manyGlobalsWithManyConstants() {
    String globals = each(20_000, ",\n", i -> "g" + i + " = \"text " + i + "\"");
    assertPrints(16, "var " + globals + "; write (g0.length + g19999.length)");
  }

  @Test
  void manyLocals() {
    String locals = each(5_000, ",\n", i -> "v" + (i + 1) + " = v" + i + " + 1");
    assertPrints(5_002, "fun f (v0) {var " + locals + "; v5000} write (f (2))");
  }

  @Test
  void manyParametersAndCaptures() {
    String names = each(300, ", ", i -> "p" + i);
    String sum = each(300, " + ", i -> "p" + i);
    String arguments = each(300, ", ", Integer::toString);
    String f = "fun f (" + names + ") {fun g () {" + sum + "} var h = g; g () + h ()}";
    assertPrints(179_400, f + "var k = f; write (f (" + arguments + ") + k (" + arguments + "))");
  }

  @Test
  void longFlatExpressions() {
    assertPrints(30_000, "var x = 1; write (" + each(30_000, " + ", _ -> "x") + ")");
    assertPrints(9_999, "write ([" + each(10_000, ", ", Integer::toString) + "] [9999])");
    assertPrints(1, "write ({" + each(10_000, ", ", Integer::toString) + "}.tl.hd)");
    assertPrints(200_000, "write (\"" + "a".repeat(200_000) + "\".length)");
  }

  @Test
  void nestedCasesWithDotCalls() {
    String program = "x";
    for (int depth = 0; depth < 200; depth++) {
      program = "case x.next of A -> 0 | x -> (" + program + ").next esac.next";
    }
    assertPrints(600, "fun next (x) {x + 1} var x = 0; write (" + program + ")");
  }
}
