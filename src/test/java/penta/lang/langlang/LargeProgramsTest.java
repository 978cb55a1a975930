package penta.lang.langlang;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import penta.lang.support.Nesting;

/** Long programs and inputs, on which anything quadratic or recursive in the wrong place fails. */
class LargeProgramsTest {
  /** Enough to show that a flat run of terms does not count as nesting. */
  private static final int TERMS = Nesting.LIMIT + 1;

  private final Random random = new Random(1);

  @Test
  void inputLanguagesMayHaveAHundredThousandWords() {
    List<String> first = words(100_000);
    List<String> second = words(100_000);
    Set<String> either = new TreeSet<>(first);
    either.addAll(second);
    Set<String> both = new TreeSet<>(first);
    both.retainAll(new TreeSet<>(second));

    String output =
        Programs.run(
                "a = readlang; b = readlang; print a U b; print a I b;",
                Formula.braced(first) + Formula.braced(second))
            .output();

    assertThat(both).isNotEmpty();
    assertThat(output).isEqualTo(printed(either) + printed(both));
  }

  @Test
  void literalsAndUnionsMayBeLong() {
    List<String> words = words(TERMS);
    String literal = words.stream().collect(joining("\", \"", "{\"", "\"}"));
    String union = words.stream().collect(joining("\"} U {\"", "{\"", "\"}"));

    assertThat(output("print " + literal + "; print " + union + ";"))
        .isEqualTo(printed(new TreeSet<>(words)).repeat(2));
  }

  @Test
  void concatenationsMayBeLongToTheRightAndToTheLeft() {
    String program =
        "x = \"a\"" + " + \"b\"".repeat(TERMS) + ";" + "x = x + \"c\";".repeat(TERMS) + "print x;";

    assertThat(output(program)).isEqualTo("{a" + "b".repeat(TERMS) + "c".repeat(TERMS) + "}\n");
  }

  @Test
  void ambiguousPowersStaySmall() {
    assertThat(output("print {\"a\", \"aa\"} ^ 50000 1;"))
        .isEqualTo("{" + "a".repeat(50_000) + "}\n");
  }

  @Test
  void nestingHasALimit() {
    String program = "print " + "(".repeat(Nesting.LIMIT) + "1" + ")".repeat(Nesting.LIMIT) + ";";

    assertThat(Programs.run(program, "").errors())
        .containsOnlyOnce("error: ")
        .contains("nested too deeply");
  }

  private static String output(String program) {
    return Programs.run(program, "").output();
  }

  private static String printed(Set<String> words) {
    return Formula.braced(List.copyOf(words));
  }

  private List<String> words(int count) {
    return Stream.generate(this::word).limit(count).toList();
  }

  private String word() {
    int[] letters = random.ints(random.nextInt(3, 9), 'a', 'z' + 1).toArray();
    return new String(letters, 0, letters.length);
  }
}
