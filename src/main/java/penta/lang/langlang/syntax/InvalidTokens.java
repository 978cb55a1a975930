package penta.lang.langlang.syntax;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.langlang.runtime.Integers;
import penta.lang.langlang.runtime.SyntaxErrors;
import penta.lang.support.Characters;
import penta.source.Span;

/** Says what is wrong with text that the lexer could make no token of. */
final class InvalidTokens {
  static final String NAME_RULE = "a name has only the letters `a` to `z`";
  static final String EMPTY_WORD_ADVICE = "write `\"a\" ^ 0` for the language of the empty word";

  private InvalidTokens() {}

  static Diagnostic explain(Span token) {
    String text = token.text();
    if (Characters.isDigit(text.charAt(0))) {
      return error(token, "this integer is too large")
          .withHelp("the largest integer is " + Integers.LARGEST);
    }
    return text.startsWith("\"") ? string(token) : character(token);
  }

  static Diagnostic error(Span token, String label) {
    return Diagnostic.error(SyntaxErrors.title(token), token).withLabel(label);
  }

  private static Diagnostic string(Span token) {
    String text = token.text();
    if (text.equals("\"\"")) {
      return error(token, "a string needs at least one letter").withHelp(EMPTY_WORD_ADVICE);
    }
    int bad = 1;
    while (bad < text.length() && Characters.isLower(text.charAt(bad))) {
      bad++;
    }
    if (bad == text.length()) {
      return error(part(token, 0, 1), "this string has no closing quote");
    }
    int c = text.codePointAt(bad);
    return error(part(token, bad, Character.charCount(c)), "a string cannot hold the " + name(c))
        .withHelp("a string has only the letters `a` to `z`, and ends with `\"`");
  }

  private static String name(int c) {
    return c == ' ' ? "space character" : Characters.describe(c);
  }

  private static Diagnostic character(Span token) {
    Diagnostic general = Characters.unexpected(token);
    Diagnostic error = error(token, general.title());
    for (String help : general.help()) {
      error = error.withHelp(help);
    }
    error = general.replacement().map(error::withReplacement).orElse(error);
    return advice(token.text().codePointAt(0)).map(error::withHelp).orElse(error);
  }

  /** Knows the ways in which textbooks and other languages write things. */
  private static Optional<String> advice(int c) {
    return Optional.ofNullable(
        switch (c) {
          case '|', '∪' -> "union is written `U`";
          case '&', '∩' -> "intersection is written `I`";
          case '.', '·' -> "concatenation is written `+`";
          case ':', 'ε', 'λ' -> EMPTY_WORD_ADVICE;
          case '\'' -> "a string stands between double quotes";
          case '[' -> "a language stands between braces, as in `{\"a\", \"b\"}`";
          case '-' -> "there are no negative integers and no difference of languages";
          default -> c == '_' || Character.isLetter(c) ? NAME_RULE : null;
        });
  }

  private static Span part(Span token, int offset, int length) {
    return token.source().span(token.start() + offset, token.start() + offset + length);
  }
}
