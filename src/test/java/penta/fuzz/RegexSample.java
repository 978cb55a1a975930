package penta.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import penta.regex.MalformedPattern;

/** The input of a regex target: a pattern, a tab, and a subject to match it against. */
final class RegexSample {
  private static final Path SEEDS = Path.of("src/test/resources/fuzz/regexes.txt");

  /** With back-references, matching takes a power of this length. */
  private static final int LONGEST_SUBJECT = 24;

  private final byte[] input;
  private final int tab;

  RegexSample(byte[] input) {
    int end = 0;
    while (end < input.length && input[end] != '\t') {
      end++;
    }
    this.input = input;
    this.tab = end;
  }

  static List<byte[]> seeds() throws IOException {
    return Files.readAllLines(SEEDS).stream().map(line -> line.getBytes(UTF_8)).toList();
  }

  byte[] pattern() {
    return Arrays.copyOf(input, tab);
  }

  byte[] subject() {
    int start = Math.min(tab + 1, input.length);
    return Arrays.copyOfRange(input, start, Math.min(input.length, start + LONGEST_SUBJECT));
  }

  /** A pattern may be refused, if the refusal points into it. */
  void verifyRefusal(MalformedPattern refusal) {
    assertThat(List.of(0, refusal.start(), refusal.end(), tab)).isSorted();
  }
}
