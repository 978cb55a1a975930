package penta.lang.langlang;

import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import penta.cases.Case.Ending;
import penta.cases.Case.Outcome;

/** What programs print, against sets built by brute force and against dk.brics.automaton. */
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

  @Property(seed = "3", tries = 500)
  void eachWordPrintedIsTheLeastOfThoseLeft(
      @ForAll("starred") Formula formula, @ForAll @IntRange(max = 12) int limit) {
    Optional<List<String>> expected = leastWords(formula.minimal(), limit);

    Outcome outcome = run(formula, "print l " + limit + ";");

    assertThat(outcome.output()).isEqualTo(expected.map(Formula::braced).orElse(""));
    assertThat(outcome.errors().contains("has no next word")).isEqualTo(expected.isEmpty());
  }

  @Property(seed = "4", tries = 300)
  void onlyInfiniteLanguagesNeedALimit(@ForAll("starred") Formula formula) {
    Automaton language = formula.minimal();
    Assume.that(!language.isFinite() || language.getFiniteStrings(10_000) != null);

    Outcome outcome = run(formula, "print l;");

    if (!language.isFinite()) {
      assertThat(outcome.ending()).isEqualTo(Ending.RUN_ERROR);
      assertThat(outcome.errors()).contains("Cannot print an infinite language");
      assertThat(outcome.output()).isEmpty();
    } else {
      assertThat(outcome.output()).isEqualTo(printed(language));
    }
  }

  /** Dictionary order may never get past a prefix, so this looks at the words beyond it. */
  @Property(seed = "5", tries = 300)
  void starredLanguagesHaveTheRightShortWords(@ForAll("starred") Formula formula) {
    Automaton upToSix = Automaton.makeCharSet("abz").repeat(0, 6);

    Outcome outcome = run(formula, "print l I (\"a\" * 2 U {\"b\", \"z\"}) ^ 6;");

    assertThat(outcome.output()).isEqualTo(printed(formula.minimal().intersection(upToSix)));
  }

  @Provide
  Arbitrary<Formula> finite() {
    return Combinators.combine(Formula.ofDepth(2, false), Formula.ofDepth(1, false))
        .as(Formula.Concatenation::new);
  }

  @Provide
  Arbitrary<Formula> starred() {
    return Formula.ofDepth(4, true);
  }

  private static Outcome run(Formula formula, String statements) {
    StringBuilder input = new StringBuilder();
    return Programs.run("l = " + formula.text(input) + ";" + statements, input);
  }

  /** The library leaves the empty word out of its list. */
  private static String printed(Automaton finite) {
    Set<String> words = new TreeSet<>(finite.getFiniteStrings());
    if (finite.run("")) {
      words.add("");
    }
    return Formula.braced(List.copyOf(words));
  }

  /** Takes the least word away again and again. Gives nothing if at some point none is least. */
  private static Optional<List<String>> leastWords(Automaton language, int limit) {
    List<String> words = new ArrayList<>();
    Automaton left = language;
    while (words.size() < limit && !left.isEmpty()) {
      Optional<String> least = leastWord(left);
      if (least.isEmpty()) {
        return Optional.empty();
      }
      words.add(least.get());
      left = left.minus(Automaton.makeString(least.get()));
      left.minimize();
    }
    return Optional.of(words);
  }

  private static Optional<String> leastWord(Automaton minimal) {
    StringBuilder word = new StringBuilder();
    Set<State> seen = new HashSet<>();
    for (State state = minimal.getInitialState(); !state.isAccept(); ) {
      if (!seen.add(state)) {
        return Optional.empty();
      }
      Transition smallest =
          state.getTransitions().stream()
              .min(Comparator.comparing(Transition::getMin))
              .orElseThrow();
      word.append(smallest.getMin());
      state = smallest.getDest();
    }
    return Optional.of(word.toString());
  }
}
