package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.support.Characters;
import penta.source.Span;

/**
 * Spots slips of typing. Almost any character may be part of a word, so these pass the lexer, and
 * can only be blamed once a word or a name turns out to mean nothing.
 */
final class Slips {
  private Slips() {}

  static Optional<Diagnostic> in(Phrase phrase) {
    for (int i = 0; i < phrase.size(); i++) {
      Optional<Diagnostic> slip =
          switch (phrase.get(i)) {
            case Item.Word word -> in(word.span()).or(() -> foreignOperator(word));
            case Item.Text text -> runawayText(text);
            default -> Optional.empty();
          };
      if (slip.isPresent()) {
        return slip;
      }
    }
    return Optional.empty();
  }

  /** Looks at the spelling of one word or variable. */
  static Optional<Diagnostic> in(Span word) {
    String text = word.text();
    for (int i = 0; i < text.length(); i++) {
      Span place = word.source().span(word.start() + i, word.start() + i + 1);
      char c = text.charAt(i);
      if (!Character.isSpaceChar(c) && Characters.lookalike(c).isPresent()) {
        return Optional.of(pasted(place, Characters.lookalike(c).orElseThrow()));
      } else if (".,:;".indexOf(c) >= 0 && i > 0 && !text.startsWith("\"")) {
        return Optional.of(
            Diagnostic.error("this " + quote(place.text()) + " needs a space after it", place)
                .withLabel("without one, it is read as part of " + quote(text))
                .withReplacement(c + " "));
      }
    }
    return Optional.empty();
  }

  private static Diagnostic pasted(Span place, String plain) {
    String what = Characters.describe(place.text().charAt(0));
    return Diagnostic.error("the " + what + " means nothing in 41++", place)
        .withHelp(
            plain.isEmpty()
                ? "it is invisible, and may have come with pasted text; delete it"
                : "a word processor may have put it in; type " + quote(plain) + " instead")
        .withReplacement(plain);
  }

  private static Optional<Diagnostic> foreignOperator(Item.Word word) {
    String meant =
        switch (word.text()) {
          case "\u00D7", "\u00B7" -> "*";
          case "\u00F7" -> "/";
          case "\u2264" -> "<=";
          case "\u2265" -> ">=";
          case "\u2260" -> "/=";
          case "!" -> word.span().source().text().startsWith("=", word.span().end()) ? "/=" : "";
          case "&&" -> "and";
          case "||" -> "or";
          case "mod" -> "%";
          default -> "";
        };
    return meant.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Diagnostic.error("41++ writes this operator differently", word.span())
                .withHelp("write " + quote(meant)));
  }

  private static Optional<Diagnostic> runawayText(Item.Text text) {
    Span span = text.span();
    Span opener = span.source().span(span.start(), span.start() + 1);
    Span closer = span.source().span(span.end() - 1, span.end());
    if (span.text().indexOf('\n') >= 0) {
      return Optional.of(
          Diagnostic.error("this text seems to lack its closing quote", opener)
              .withRelated(closer, "so it runs on to this quote")
              .withHelp("put a `'` where it should end"));
    }
    String source = span.source().text();
    boolean isCutShort =
        span.end() < source.length()
            && Character.isLetter(source.charAt(span.end()))
            && Character.isLetter(source.charAt(span.end() - 2));
    return isCutShort
        ? Optional.of(
            Diagnostic.error("this apostrophe ends the text", closer)
                .withHelp("inside a text, write an apostrophe as `\\'`")
                .withReplacement("\\'"))
        : Optional.empty();
  }
}
