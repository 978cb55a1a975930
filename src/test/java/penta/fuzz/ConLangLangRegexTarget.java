package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import penta.lang.conlanglang.regex.Matcher;
import penta.lang.conlanglang.regex.RegexParser;
import penta.regex.MalformedPattern;
import penta.source.Encoding;

/** Parses any bytes as a regex of ConLangLang, and matches and replaces with it. */
final class ConLangLangRegexTarget implements FuzzTarget {
  private static final byte[] REPLACEMENT = {'-'};

  @Override
  public String name() {
    return "conlanglang-regex";
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return RegexSample.seeds();
  }

  @Override
  public void accept(byte[] input) {
    RegexSample sample = new RegexSample(input);
    try {
      RegexParser.Parsed regex = RegexParser.parse(Encoding.decodeUtf8(sample.pattern()));
      match(new Matcher(regex.pattern(), regex.groups()), sample.subject());
    } catch (MalformedPattern refusal) {
      sample.verifyRefusal(refusal);
    }
  }

  /** The three ways to ask must tell one story. */
  private static void match(Matcher matcher, byte[] subject) {
    boolean startsSomewhere =
        IntStream.rangeClosed(0, subject.length).anyMatch(at -> matcher.matchesAt(subject, at));
    assertThat(matcher.matchesAnywhere(subject)).isEqualTo(startsSomewhere);
    byte[] replaced = matcher.replaceAll(subject, REPLACEMENT);
    if (!startsSomewhere) {
      assertThat(replaced).isEqualTo(subject);
    }
  }
}
