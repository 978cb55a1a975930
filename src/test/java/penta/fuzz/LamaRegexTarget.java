package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import penta.lang.lama.runtime.regex.Dialect;
import penta.lang.lama.runtime.regex.Regex;
import penta.regex.MalformedPattern;

/** Parses any bytes as a pattern of each of Lama's dialects, and matches with it. */
final class LamaRegexTarget implements FuzzTarget {
  @Override
  public String name() {
    return "lama-regex";
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return RegexSample.seeds();
  }

  @Override
  public void accept(byte[] input) {
    RegexSample sample = new RegexSample(input);
    for (Dialect dialect : Dialect.values()) {
      try {
        match(Regex.compile(sample.pattern(), dialect), sample.subject());
      } catch (MalformedPattern refusal) {
        sample.verifyRefusal(refusal);
      }
    }
  }

  /** The second match runs on the states that the others have left behind. */
  private static void match(Regex regex, byte[] subject) {
    int length = regex.longestMatch(subject, 0);
    assertThat(length).isBetween(Regex.NO_MATCH, subject.length);
    assertThat(regex.longestMatch(subject, subject.length)).isBetween(Regex.NO_MATCH, 0);
    assertThat(regex.longestMatch(subject, 0)).isEqualTo(length);
  }
}
