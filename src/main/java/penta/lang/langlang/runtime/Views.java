package penta.lang.langlang.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.lang.langlang.runtime.automaton.Sample;
import penta.lang.langlang.runtime.automaton.State;
import penta.view.View;

/** Shows values to a debugger. A language is shown by its first words. */
public final class Views {
  private static final int MOST_WORDS = 1_000;

  private Views() {}

  /** Shows a variable. One that holds the result of a {@code print} has no parts. */
  public static View of(@Nullable Object[] parts) {
    return switch (parts.length == 0 ? null : parts[0]) {
      case Long integer -> View.atom("integer", integer);
      case String word -> View.atom("string", '"' + word + '"');
      case State language -> language(Sample.of(language, MOST_WORDS));
      case null, default -> View.atom("unit", "()");
    };
  }

  private static View language(Sample sample) {
    List<String> words = sample.words();
    return View.elements(
        "language",
        "{",
        "}",
        sample.isWhole() ? words.size() : words.size() + 1,
        i -> i < words.size() ? word(words.get(i)) : View.atom("", View.ELLIPSIS));
  }

  private static View word(String word) {
    return View.atom("word", word.isEmpty() ? ":" : word);
  }
}
