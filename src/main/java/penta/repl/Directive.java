package penta.repl;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import penta.source.Source;
import penta.source.Span;

/** A line for the REPL itself, such as {@code :load FILE}. No language's entry starts like that. */
record Directive(Span word, Span operand) {
  private static final Pattern FORM =
      Pattern.compile("\\s*+(:[a-z]++)\\s*+(.*?)\\s*", Pattern.DOTALL);

  /** What can be asked for. */
  enum Kind {
    LOAD(" FILE", "run a file, and keep its definitions"),
    HELP("", "show this list"),
    QUIT("", "end the session, as Ctrl-D does");

    private final String operand;
    private final String purpose;

    Kind(String operand, String purpose) {
      this.operand = operand;
      this.purpose = purpose;
    }

    String spelling() {
      return ":" + name().toLowerCase(Locale.ROOT);
    }

    String helpLine() {
      return String.format("%-12s%s\n", spelling() + operand, purpose);
    }
  }

  static Optional<Directive> in(String text) {
    return in(Source.of("", text));
  }

  static Optional<Directive> in(Source source) {
    Matcher form = FORM.matcher(source.text());
    return form.matches()
        ? Optional.of(
            new Directive(
                source.span(form.start(1), form.end(1)), source.span(form.start(2), form.end(2))))
        : Optional.empty();
  }

  /** Any beginning of a word will do. */
  Optional<Kind> kind() {
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.spelling().startsWith(word.text()))
        .findFirst();
  }
}
