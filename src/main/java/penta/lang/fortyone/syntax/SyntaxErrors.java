package penta.lang.fortyone.syntax;

import java.util.Locale;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Script.Header;
import penta.source.Span;

/** The wording of the errors in how statements are put together. */
public final class SyntaxErrors {
  private SyntaxErrors() {}

  public static Diagnostic missingFullStop(Span gap) {
    return put(".", gap, "this sentence has no full stop at its end");
  }

  static Diagnostic wrongEnding(Span punctuation) {
    return put(".", punctuation, "this sentence must end with a full stop");
  }

  static Diagnostic missingColon(Span place) {
    return put(":", place, "a condition must be followed by a colon");
  }

  private static Diagnostic put(String punctuation, Span place, String title) {
    return Diagnostic.error(title, place)
        .withLabel("put a `" + punctuation + "` here")
        .withReplacement(punctuation);
  }

  static Diagnostic missingStatement(Span place) {
    return Diagnostic.error("there is no statement here, where one should be", place)
        .withHelp("write what should happen, or remove the punctuation that leads up to it");
  }

  static Diagnostic semicolonBeforeThatsAll(Span semicolon) {
    return put(".", semicolon, "the sentence before `That's all` must end with a full stop");
  }

  static Diagnostic unclosedBlock(Span keyword) {
    return Diagnostic.error("this `Do the following:` is never closed", keyword)
        .withHelp("write `That's all.` after its last sentence");
  }

  static Diagnostic strayOtherwise(Span keyword) {
    return Diagnostic.error("this `" + keyword.text() + "` does not belong to any `If`", keyword)
        .withHelp(
            "it must come right after what the `If` does, and be indented as far as the `If`");
  }

  static Diagnostic misplacedDeclaration(Span keyword) {
    return Diagnostic.error("a function or a structure cannot be defined here", keyword)
        .withHelp(
            "define it in a sentence of its own, outside any function, `If`, `While` or `Do`");
  }

  static Diagnostic noConclusion(Header header) {
    return Diagnostic.error("this function never ends", header.pattern().span())
        .withHelp(
            header.output() == null
                ? "end it with `Exit the function.`, or indent the sentences that belong to it"
                : "end it with a sentence such as `Exit the function and output 0.`");
  }

  /** Explains a phrase that is followed by a colon, and is none of the four that may be. */
  static Diagnostic unknownHeading(Phrase phrase, Span colon) {
    Span first = phrase.get(0).span();
    String keyword =
        switch (first.text().toLowerCase(Locale.ROOT)) {
          case "if", "when" -> "If";
          case "while", "for", "repeat", "until" -> "While";
          case "else" -> "Otherwise";
          case "otherwise", "elif" -> "Otherwise: If";
          case "do" -> "Do the following";
          default -> null;
        };
    if (keyword == null) {
      return Diagnostic.error("a colon cannot follow these words", colon)
          .withHelp("only `If`, `While`, `Otherwise` and `Do the following` take a colon");
    }
    return Diagnostic.error("41++ has no statement that starts like this", phrase.span())
        .withHelp("start it with `" + keyword + "`, spelt exactly so");
  }
}
