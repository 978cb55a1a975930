package penta.lang.conlanglang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import penta.cases.Case;
import penta.diagnostic.TextRenderer;
import penta.lang.Options;
import penta.lang.support.Nesting;
import penta.pipeline.Compilation;
import penta.pipeline.Optimization;
import penta.source.Source;

/** Programs that are too large, or too many, to be kept as cases. */
class ConLangLangTest {
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

  @Property(seed = "1", tries = 1500)
  void damagedExamplesAreReportedOrCompiled(@ForAll("damagedExamples") String text) {
    Compilation compilation = program(text).check();
    if (compilation.hasErrors()) {
      assertThat(TextRenderer.render(compilation.diagnostics())).contains("test.cll:");
    } else {
      assertThat(compilation.compile(Optimization.FULL)).isNotNull();
    }
  }

  @Provide
  Arbitrary<String> damagedExamples() throws IOException {
    List<String> damaged = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("examples", "conlanglang"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".cll")).sorted().toList()) {
        String text = Files.readString(file).replaceAll("(?m)^ *#.*\n", "");
        for (MatchResult token : TOKEN.matcher(text).results().toList()) {
          damaged.add(text.substring(0, token.start()));
          damaged.add(text.substring(0, token.start()) + text.substring(token.end()));
        }
      }
    }
    return Arbitraries.of(damaged);
  }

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

  private static Case program(String text) {
    return new Case(Source.of("test.cll", text), Options.DEFAULT, "");
  }

  private static Case.Outcome play(String text) {
    return program(text).play(Optimization.FULL);
  }
}
