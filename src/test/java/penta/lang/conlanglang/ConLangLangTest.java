package penta.lang.conlanglang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import penta.cases.Case;
import penta.lang.Options;
import penta.lang.support.Nesting;
import penta.pipeline.Optimization;
import penta.source.Source;

/** Programs that are too large to be kept as cases. */
class ConLangLangTest {
  @Test
  void longFlatConstructsAreNotNesting() {
    int count = 2 * Nesting.LIMIT;
    String text =
        "n = 0;"
            + "n = n + 1;".repeat(count)
            + ("sum = n" + " + 1".repeat(count) + ";")
            + ("l = <int>[" + joined(count, ",", String::valueOf) + "];")
            + ("d = <int,int>{" + joined(2_000, ",", i -> i + ":" + i) + "};")
            + ("arm = match:int (1999) byvalue {" + joined(2_000, "", i -> i + "{" + -i + ";}"))
            + "default { 0; } };"
            + "sprint((string)sum ^ ' ' ^ (string)lget(l) ^ ' ' ^ (string)dsize(d) ^ (string)arm);";

    assertThat(play(text).output()).isEqualTo("40000 19999 2000-1999\n");
  }

  @Test
  void aLexiconMayBeWrittenAsLiterals() {
    String text =
        ("make = <:dict<string,string>>{ <string,string>{"
                + joined(50_000, ",", i -> "'ə" + i + "':'" + "a".repeat(i % 3) + "'")
                + "}; };")
            + ("words = <string>[" + joined(50_000, ",", i -> "'ə" + i + "'") + "];")
            + "dremove(make(), 'ə0'); d = make();"
            + "sprint((string)lfold(<int n, string w:int>{ n + ssize(dget(d, w)); }, 0, words));"
            + "sprint(lget(dkeys(d)));";

    assertThat(play(text).output()).isEqualTo("49999\nə49999\n");
  }

  @Test
  void nestingHasALimit() {
    String text = "x = " + "(".repeat(Nesting.LIMIT) + "1" + ")".repeat(Nesting.LIMIT) + ";\nx;";

    assertThat(play(text).errors()).containsOnlyOnce("error").contains("nested too deeply");
  }

  @Test
  void groupsOfARegexHaveALimit() {
    assertThat(play("\"" + "(".repeat(100_000) + "\";").errors()).contains("nested too deeply");
  }

  @Test
  void recordsAndClosuresMayBeWide() {
    String text =
        ("typedef $Wide = {" + joined(300, "", i -> "float c" + i + ";") + "};")
            + ("make = <:list<fun<:float>>>{" + joined(300, "", i -> "v" + i + " = " + i + ".0;"))
            + ("<fun<:float>>[<:float>{ $Wide w = {"
                + joined(300, "", i -> "c" + i + " = v" + i + ";"))
            + "}; w.c299; }]; };"
            + "sprint((string)lget(make())());";

    assertThat(play(text).output()).isEqualTo("299.000000\n");
  }

  @Test
  void aStringGrowsAtEitherEndInLinearTime() {
    String text =
        """
        i = 0;
        s = '';
        s = dowhile:string (i < 1000000) { i = i + 1; s = '<' ^ s ^ '>'; };
        sprint(resub("<+(<>)>+", s, '', 0) ^ (string)ssize(s));
        """;

    assertThat(play(text).output()).isEqualTo("2000000\n");
  }

  private static String joined(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static Case.Outcome play(String text) {
    return new Case(Source.of("test.cll", text), Options.DEFAULT, "").play(Optimization.FULL);
  }
}
