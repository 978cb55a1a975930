package penta.lang.lama.runtime.regex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.regex.MalformedPattern;

class RegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          EMACS;    a\\|;              b;       0
          EMACS;    \\(*a\\);          *a;      2
          EMACS;    ^*;                *;       1
          EMACS;    a\\|+;             +;       1
          EMACS;    \\(^a$\\)\\|b;     a;       1
          EMACS;    [^]a];             ];       -1
          EMACS;    [-a]+;             a-;      2
          EMACS;    [z-a]\\|b;         b;       1
          EMACS;    [[:alpha:]];       :];      2
          EMACS;    \\`a\\';           a;       1
          EMACS;    \\(a*\\)*b\\1;     aaba;    4
          EMACS;    \\(a\\)\\|b\\1;    b;       -1
          EXTENDED; \\(a\\|b\\);       (a|b);   5
          EXTENDED; a);                a);      2
          EXTENDED; a{,2};             aaa;     2
          EXTENDED; a{2,};             aaa;     3
          EXTENDED; a{2}{2};           aaaaa;   4
          EXTENDED; a^b;               a^b;     -1
          EXTENDED; [[:digit:]x]+;     1x2y;    3
          EXTENDED; [[:punct:]]+;      !@[~a;   4
          EXTENDED; [\\]+;             \\\\];   2
          """)
  void readsItsDialect(Dialect dialect, String pattern, String subject, int length) {
    assertThat(match(dialect, pattern, subject, 0)).isEqualTo(length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          EMACS;    \\(a;              `\\(` is never closed
          EMACS;    a\\);              `\\)` closes no group
          EMACS;    [a-;               `[` is never closed
          EMACS;    [];                `[` is never closed
          EMACS;    a\\;               the pattern ends in a backslash
          EMACS;    \\(a\\1\\);        `\\1` refers to no earlier group
          EXTENDED; (*a);              `*` has nothing to repeat
          EXTENDED; a|{1};             `{` has nothing to repeat
          EXTENDED; a{};               `{` does not start a count
          EXTENDED; a{2,1};            the minimum is above the maximum
          EXTENDED; a{40000};          the count is too large
          EXTENDED; a{9999}{9999};     the pattern is too large
          EXTENDED; [z-a];             the range runs backwards
          EXTENDED; [[:vowel:]];       unknown character class
          EXTENDED; [[:alpha;          unknown character class
          """)
  void saysWhatIsMalformed(Dialect dialect, String pattern, String problem) {
    assertThatThrownBy(() -> Regex.compile(bytes(pattern), dialect))
        .isInstanceOf(MalformedPattern.class)
        .hasMessage(problem);
  }

  @Test
  void onlyEmacsSeesTheTextBeforeTheStartAndKnowsLines() {
    assertThat(match(Dialect.EMACS, "\\bb", "ab", 1)).isEqualTo(Regex.NO_MATCH);
    assertThat(match(Dialect.EXTENDED, "^\\bb", "ab", 1)).isEqualTo(1);
    assertThat(match(Dialect.EMACS, ".*$", "a\0\nb", 0)).isEqualTo(2);
    assertThat(match(Dialect.EXTENDED, ".*", "a\n\0b", 0)).isEqualTo(2);
    assertThat(match(Dialect.EXTENDED, "a$", "a\n", 0)).isEqualTo(Regex.NO_MATCH);
  }

  @Test
  void neitherBacktracksNorRecursesAlongTheSubject() {
    String subject = "a".repeat(1_000_000);

    assertThat(match(Dialect.EXTENDED, "(a*|aa)*b", subject, 0)).isEqualTo(Regex.NO_MATCH);
    assertThat(match(Dialect.EXTENDED, "(a*|aa)*", subject, 0)).isEqualTo(subject.length());
  }

  @Test
  void staysRightWhenItMustForgetStates() {
    Random random = new Random(1);
    StringBuilder subject = new StringBuilder();
    random.ints(20_000, 'a', 'c').forEach(subject::appendCodePoint);
    int lastFittingA = subject.lastIndexOf("a", subject.length() - 15);

    assertThat(match(Dialect.EXTENDED, "[ab]*a[ab]{14}", subject.toString(), 0))
        .isEqualTo(lastFittingA + 15);
  }

  @Property(seed = "1", tries = 1000)
  void findsTheLongestPrefixThatJavaMatches(
      @ForAll("patterns") String pattern, @ForAll("subjects") String subject) {
    String emacs = pattern.replace("(", "\\(").replace(")", "\\)").replace("|", "\\|");
    int expected = longestByJava(pattern, subject);

    assertThat(match(Dialect.EXTENDED, pattern, subject, 0)).isEqualTo(expected);
    assertThat(match(Dialect.EMACS, emacs, subject, 0)).isEqualTo(expected);
  }

  @Property(seed = "1")
  void countsAndRefersBackAsJavaDoes(
      @ForAll("patterns") String part,
      @ForAll @IntRange(max = 3) int most,
      @ForAll("subjects") String subject) {
    for (String pattern : List.of("(" + part + "){0," + most + "}", "(" + part + ")b?\\1")) {
      assertThat(match(Dialect.EXTENDED, pattern, subject, 0))
          .as(pattern)
          .isEqualTo(longestByJava(pattern, subject));
    }
  }

  @Provide
  Arbitrary<String> patterns() {
    Arbitrary<String> atoms = Arbitraries.of("a", "b", "", ".", "[^a]", "\\w", "\\s", "\\b", "\\B");
    Arbitrary<String> shapes = Arbitraries.of("%s%s", "(%s|%s)", "(%s)*%s", "%s(%s)+", "(%s)?%s");
    return Arbitraries.recursive(
            () -> atoms,
            parts ->
                Combinators.combine(shapes, parts, parts)
                    .as((shape, a, b) -> shape.formatted(a, b)),
            0,
            3)
        .withoutEdgeCases();
  }

  @Provide
  Arbitrary<String> subjects() {
    return Arbitraries.strings().withChars("ab ").ofMaxLength(6);
  }

  /**
   * Java prefers the first alternative to the longest, so it is asked about each length in turn.
   */
  private static int longestByJava(String pattern, String subject) {
    Matcher matcher = Pattern.compile(pattern).matcher(subject).useTransparentBounds(true);
    int length = subject.length();
    while (length >= 0 && !matcher.region(0, length).matches()) {
      length--;
    }
    return length;
  }

  private static int match(Dialect dialect, String pattern, String subject, int start) {
    return Regex.compile(bytes(pattern), dialect).longestMatch(bytes(subject), start);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
