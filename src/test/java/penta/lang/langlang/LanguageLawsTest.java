package penta.lang.langlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import penta.cases.Case.Outcome;

/** What finite languages print, against sets built by brute force. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class LanguageLawsTest {
  @Property(seed = "1", tries = 300)
  void finiteLanguagesPrintAsSortedSets(
      @ForAll("finite") Formula formula, @ForAll @IntRange(max = 12) int limit) {
    List<String> words = List.copyOf(formula.allWords());
    List<String> first = words.subList(0, Math.min(limit, words.size()));

    Outcome outcome = run(formula, "print l; print l " + limit + ";");

    assertThat(outcome.output()).isEqualTo(Formula.braced(words) + Formula.braced(first));
  }

  @Property(seed = "2", tries = 100)
  void countedStarRepeatsTheFirstLetterOfTheFirstWord(
      @ForAll("finite") Formula formula, @ForAll @IntRange(max = 5) int count) {
    Stream<String> others =
        formula.allWords().stream()
            .filter(word -> !word.isEmpty())
            .limit(1)
            .flatMap(first -> Stream.iterate(first, word -> word + first.charAt(0)).limit(count));
    List<String> expected = Stream.concat(Stream.of(""), others).limit(count).toList();

    assertThat(run(formula, "print l * " + count + ";").output())
        .isEqualTo(Formula.braced(expected));
  }

  @Provide
  Arbitrary<Formula> finite() {
    return Combinators.combine(Formula.ofDepth(2, false), Formula.ofDepth(1, false))
        .as(Formula.Concatenation::new);
  }

  private static Outcome run(Formula formula, String statements) {
    StringBuilder input = new StringBuilder();
    return Programs.run("l = " + formula.text(input) + ";" + statements, input);
  }
}
