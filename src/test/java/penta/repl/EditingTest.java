package penta.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.utils.AttributedString;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;

/** Completion and highlighting, in each language. */
class EditingTest {
  private static final int PAINTED_CHARACTERS = 120;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lama        | 1 + sprin                     | sprintf
          lama        | import Coll                   | Collection
          funk        | x := double2                  | double2int
          conlanglang | resu                          | resub
          langlang    | x = readl                     | readlang
          fortyone    | If true: Tell m               | 'me what '
          fortyone    | Define a fu                   | 'function called '
          funk        | :he                           | help
          lama        | :load src/test/resources/repl/un | units/
          """)
  void completes(String language, String typed, String proposal) {
    assertThat(new Completions(draftsOf(language)).after(typed)).containsExactly(proposal);
  }

  @ParameterizedTest
  @CsvSource({"lama", "funk", "conlanglang", "fortyone", "langlang"})
  void paintsWhateverHasBeenTypedSoFar(String language) throws IOException {
    Colours colours = new Colours(draftsOf(language));
    String text = Files.readString(Path.of("src/test/resources/repl", language + ".txt"));
    String typed = String.join("", Transcript.typedIn(text)).substring(0, PAINTED_CHARACTERS);
    for (int end = 0; end <= typed.length(); end++) {
      String prefix = typed.substring(0, end);
      assertThat(colours.highlight(null, prefix).toString()).isEqualTo(prefix);
    }
    AttributedString number = colours.highlight(null, "x 42");
    assertThat(number.toAnsi()).isEqualTo("x \033[36m42\033[0m");
  }

  private static Drafts draftsOf(String name) {
    Language language = Languages.named(name).orElseThrow();
    return new Drafts(language, language.toplevel(Options.DEFAULT).orElseThrow());
  }
}
