package penta.lang.conlanglang.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.source.Encoding;

class MatcherTest {
  private static final List<String> ATOMS =
      List.of("a", "b", "ə", "ab", ".", "[aə]", "[^a]", "[b-ʃ]", "()");
  private static final List<String> REPEATS = List.of("*", "+", "?", "{2}", "{0,2}", "{1,}");

  /** The subjects are long enough to span several blocks of a survey. */
  @Property(seed = "1", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void findsTheMatchesThatAnotherAutomatonFinds(
      @ForAll("patterns") String pattern, @ForAll("longSubjects") String subject) {
    RunAutomaton other = new RunAutomaton(new RegExp(pattern, RegExp.NONE).toAutomaton());
    Matcher matcher = matcher(pattern, 0);
    byte[] bytes = subject.getBytes(UTF_8);

    for (int i = subject.length(); i >= 0; i -= 7) {
      int offset = subject.substring(0, i).getBytes(UTF_8).length;
      assertThat(matcher.matchesAt(bytes, offset)).isEqualTo(other.run(subject, i) >= 0);
    }
    assertThat(matcher.matchesAnywhere(bytes))
        .isEqualTo(
            IntStream.rangeClosed(0, subject.length()).anyMatch(i -> other.run(subject, i) >= 0));
    assertThat(replace(pattern, subject, 0)).isEqualTo(replaceLongest(other, subject));
  }

  @Property(seed = "2", tries = 3000, edgeCases = EdgeCasesMode.NONE)
  void replacesThePassesThatBacktrackingFinds(
      @ForAll("anchoredPatterns") String pattern, @ForAll("shortSubjects") String subject) {
    RegexParser.Parsed parsed = RegexParser.parse(pattern);
    for (int group = 0; group <= parsed.groups(); group++) {
      assertThat(replace(pattern, subject, group))
          .as("group %d", group)
          .isEqualTo(new NaiveMatcher(parsed.pattern(), group, subject).replaceAll("-"));
    }
  }

  /** The JDK's decoder says independently where the characters are. */
  @Property(seed = "3")
  void takesAnyBytesApartAsADecoderDoes(@ForAll("oddBytes") List<Integer> values) {
    byte[] bytes = new byte[values.size()];
    IntStream.range(0, bytes.length).forEach(i -> bytes[i] = values.get(i).byteValue());

    assertThat(matcher(".", 0).replaceAll(bytes, new byte[1]))
        .hasSize((int) Encoding.decodeUtf8(bytes).codePoints().count());
  }

  @Test
  void aStrayByteEqualsOnlyItself() {
    byte[] latin1 = {'a', (byte) 0xE9};
    String stray = Encoding.decodeUtf8(latin1).substring(1);

    assertThat(matcher(stray, 0).matchesAnywhere(latin1)).isTrue();
    assertThat(matcher(stray, 0).matchesAnywhere("é".getBytes(UTF_8))).isFalse();
    assertThat(matcher("[é-𐐷]", 0).matchesAnywhere(latin1)).isFalse();
  }

  /** Backtracking would never finish these, and searching anew for each match would take hours. */
  @ParameterizedTest
  @CsvSource({
    "(a*)*b, 1, a",
    "(a|aa)+b, 1, a",
    "a|a*b, 0, -",
    "(a)a*, 1, -",
    "((a)?a*)+, 2, -",
  })
  void takesLinearTime(String pattern, int group, String each) {
    int length = 500_000;

    assertThat(replace(pattern, "a".repeat(length), group)).isEqualTo(each.repeat(length));
  }

  /** Nearly every place has an outlook of its own, so they are forgotten again and again. */
  @Test
  void staysRightWhenOutlooksAreForgotten() {
    StringBuilder subject = new StringBuilder();
    new Random(4).ints(100_000, 'a', 'c').forEach(subject::appendCodePoint);

    assertThat(replace(".{24}a", subject.toString(), 0))
        .isEqualTo(subject.toString().replaceAll(".{24}a", "-"));
  }

  @Provide
  Arbitrary<String> patterns() {
    return patternsOf(Arbitraries.of(ATOMS), 3);
  }

  @Provide
  Arbitrary<String> anchoredPatterns() {
    return patternsOf(
        Arbitraries.oneOf(Arbitraries.of(ATOMS), Arbitraries.of("a", "a?", "^", "$")), 3);
  }

  @Provide
  Arbitrary<String> longSubjects() {
    return Arbitraries.strings().withChars("abə€").ofMaxLength(700);
  }

  @Provide
  Arbitrary<String> shortSubjects() {
    return Arbitraries.of("a", "a", "b", "ə", "𐐷", "\n")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<List<Integer>> oddBytes() {
    return Arbitraries.of(0x41, 0x80, 0x90, 0xA0, 0xBF, 0xC0, 0xC3, 0xE0, 0xED, 0xF0, 0xF4, 0xFF)
        .list();
  }

  private static Arbitrary<String> patternsOf(Arbitrary<String> atoms, int depth) {
    if (depth == 0) {
      return atoms;
    }
    Arbitrary<String> part = patternsOf(atoms, depth - 1);
    return Arbitraries.oneOf(
        part,
        Combinators.combine(part, part).as(String::concat),
        Combinators.combine(part, part).as((one, other) -> "(" + one + "|" + other + ")"),
        Combinators.combine(part, Arbitraries.of(REPEATS))
            .as((body, sign) -> "(" + body + ")" + sign));
  }

  private static String replaceLongest(RunAutomaton automaton, String subject) {
    StringBuilder result = new StringBuilder();
    int lastEnd = -1;
    int start = 0;
    while (start <= subject.length()) {
      int length = automaton.run(subject, start);
      if (length > 0 || (length == 0 && start != lastEnd)) {
        result.append(subject, Math.max(lastEnd, 0), start).append('-');
        lastEnd = start + length;
      }
      start += Math.max(length, 1);
    }
    return result + subject.substring(Math.max(lastEnd, 0));
  }

  private static String replace(String pattern, String subject, int group) {
    return new String(
        matcher(pattern, group).replaceAll(subject.getBytes(UTF_8), new byte[] {'-'}), UTF_8);
  }

  private static Matcher matcher(String pattern, int group) {
    return new Matcher(RegexParser.parse(pattern).pattern(), group);
  }
}
