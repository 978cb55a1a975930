package penta.lang.langlang.runtime.automaton;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import penta.lang.langlang.Formula;
import penta.runtime.Failure;
import penta.source.Source;

/** What small programs cannot reach: the second way of searching, and the end of memory. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class AutomatonTest {
  private static final long MEGABYTE = 1 << 20;

  @Property(seed = "1", tries = 1000)
  void bothSearchesFindWhetherAnIntersectionIsEmpty(
      @ForAll("formulas") Formula left,
      @ForAll("formulas") Formula right,
      @ForAll boolean splitting) {
    Formula both = new Formula.Intersection(left, right);
    State state = build(both, new Automaton(100 * MEGABYTE).operatorAt(0, 0));

    if (state.fate == State.Fate.UNKNOWN) {
      assertThat(new Search(state, splitting).run(Long.MAX_VALUE)).isTrue();
    }

    assertThat(state.fate).isEqualTo(both.minimal().isEmpty() ? State.Fate.DEAD : State.Fate.LIVE);
  }

  @Example
  void runningOutOfMemoryBlamesTheOperatorWithTheMostStates() {
    Source program = Source.of("test.spl", "(\"a\" ^ 997)* I (\"a\" ^ 991)*");
    Automaton automaton = new Automaton(8 * MEGABYTE);
    Operations operands = automaton.operatorAt(0, 1);
    Formula letter = new Formula.Listed(List.of("a"));
    State left = build(new Formula.Star(new Formula.Power(letter, 997)), operands);
    State right = build(new Formula.Star(new Formula.Power(letter, 991)), operands);
    int operator = program.text().indexOf('I');
    Walk walk = new Walk(automaton.operatorAt(operator, operator + 1).intersection(left, right));
    assertThat(walk.next()).isTrue();

    Failure failure = catchThrowableOfType(Failure.class, walk::next);

    assertThat(failure.title()).isEqualTo("Language is too large for memory");
    assertThat(failure.culprit().orElseThrow().place().apply(program).text()).isEqualTo("I");
  }

  @Provide
  Arbitrary<Formula> formulas() {
    return Formula.ofDepth(3, true);
  }

  private static State build(Formula formula, Operations make) {
    return switch (formula) {
      case Formula.Listed(List<String> words) -> make.listed(listOf(words));
      case Formula.Union(var left, var right) -> make.union(build(left, make), build(right, make));
      case Formula.Intersection(var left, var right) ->
          make.intersection(build(left, make), build(right, make));
      case Formula.Concatenation(var left, var right) ->
          make.concatenation(build(left, make), build(right, make));
      case Formula.Power(var base, int count) -> make.power(build(base, make), count);
      case Formula.Star(var base) -> make.star(build(base, make));
    };
  }

  private static WordList listOf(List<String> words) {
    WordList list = new WordList(String.join("", words).getBytes(US_ASCII));
    int start = 0;
    for (String word : words) {
      list.add(start, start + word.length());
      start += word.length();
    }
    return list;
  }
}
