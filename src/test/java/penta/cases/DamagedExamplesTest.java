package penta.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penta.diagnostic.TextRenderer;
import penta.lang.Options;
import penta.source.Source;

/** An example that is cut short or has lost a token gets diagnostics, never an exception. */
class DamagedExamplesTest {
  /** Near enough to a token in every language. */
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

  private static final int TOKENS_PER_EXAMPLE = 60;

  static List<Path> examples() throws IOException {
    return CaseFiles.under(Path.of("examples")).stream().map(CaseFiles::program).toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void damageIsReported(Path example) throws IOException {
    String text = Source.read(example).text();
    List<MatchResult> tokens = new ArrayList<>(TOKEN.matcher(text).results().toList());
    Collections.shuffle(tokens, new Random(1));
    StringBuilder reported = new StringBuilder();

    for (MatchResult token : tokens.subList(0, Math.min(TOKENS_PER_EXAMPLE, tokens.size()))) {
      String before = text.substring(0, token.start());
      for (String damaged : List.of(before, before + text.substring(token.end()))) {
        Case program = new Case(Source.of(example.toString(), damaged), Options.DEFAULT, "");
        assertThatCode(() -> reported.append(TextRenderer.render(program.check().diagnostics())))
            .as("%s", damaged)
            .doesNotThrowAnyException();
      }
    }

    assertThat(reported).contains("error: ");
  }
}
