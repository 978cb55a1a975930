package penta.lang.lama.syntax;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Spelling;

/** Recognises what programmers bring along from other languages, and says how Lama has it. */
public final class Habits {
  static final String ESCAPED_QUOTE =
      "a backslash does not protect a quote: inside a string, write `\"\"`";

  /** Shorter words are near to some keyword by chance. */
  private static final int SHORTEST_MISSPELLING = 4;

  private Habits() {}

  /** Returns advice about a word that is a keyword elsewhere, and only a name here. */
  public static Optional<String> ofWord(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "return" ->
              "Lama has no `return`: a function gives the value of its last expression";
          case "break", "continue" ->
              "Lama has no `" + word + "`: put the test in the loop's condition";
          case "let" -> "variables are defined with `var`; `let ... in` needs `--std 1.30`";
          case "local", "const", "int" -> "variables are defined with `var`";
          case "def", "fn", "func", "function" -> "functions are defined with `fun`";
          case "external" -> "`external` declarations are not supported: import a unit instead";
          case "match", "switch" -> "write `case VALUE of PATTERN -> ... esac`";
          case "repeat", "until" -> "write `do ... while CONDITION od`";
          case "elseif", "elsif" -> "write `elif`";
          case "when" -> "patterns have no guards: test with `if` inside the branch";
          case "and" -> "conjunction is written `&&`";
          case "or" -> "disjunction is written `!!`";
          case "not" -> "Lama has no negation: compare with `== 0`";
          case "mod" -> "the remainder is written `%`";
          case "null", "nil" -> "the empty list is written `{}`";
          case "print", "println" -> "`write` prints an integer, and `printf` formatted text";
          default -> null;
        });
  }

  /** Returns advice about an operator that other languages have. */
  static Optional<String> ofOperator(String spelling) {
    return Optional.ofNullable(
        switch (spelling) {
          case "=" -> "write `:=` to assign, or `==` to compare";
          case "||" -> "disjunction is written `!!`";
          case "&" -> "conjunction is written `&&`";
          case "!" -> "Lama has no negation: compare with `== 0`";
          case "<>", "/=", "!==" -> "inequality is written `!=`";
          case "=<" -> "write `<=`";
          case "::" -> "a list is built with `:`";
          case "<-" -> "assignment is written `:=`";
          case "+=", "-=", "*=" -> "write it out: `x := x " + spelling.charAt(0) + " ...`";
          case "->" -> "`->` follows the pattern of a `case` branch, and `|` separates branches";
          case "?" -> "write `if CONDITION then ... else ... fi`";
          default -> null;
        });
  }

  /** Tells whether a word is how another language ends a conditional or a loop. */
  static boolean isForeignCloser(Token token) {
    return token.is(TokenKind.NAME)
        && switch (token.text()) {
          case "end", "done", "endif" -> true;
          default -> false;
        };
  }

  /** Adds advice to the error for the current token, if it or the one before shows a habit. */
  static Diagnostic explain(Diagnostic error, Tokens tokens) {
    return advice(tokens.previous(), tokens.current()).map(error::withHelp).orElse(error);
  }

  private static Optional<String> advice(Token previous, Token found) {
    if (previous.is(TokenKind.STRING) && previous.span().text().endsWith("\\\"")) {
      return Optional.of(ESCAPED_QUOTE);
    }
    if (previous.is(TokenKind.INTEGER) && found.is(TokenKind.NAME) && previous.touches(found)) {
      return Optional.of("a number is written in decimal digits only");
    }
    Optional<String> advice = ofMisplacedWord(found);
    return advice.isPresent() || found.startsLine() ? advice : ofMisplacedWord(previous);
  }

  /** Returns advice about a name that stands where only a keyword would make sense. */
  static Optional<String> ofMisplacedWord(Token word) {
    if (!word.is(TokenKind.NAME)) {
      return Optional.empty();
    }
    Optional<String> advice = ofWord(word.text());
    if (advice.isPresent() || word.text().length() < SHORTEST_MISSPELLING) {
      return advice;
    }
    return new Spelling()
        .closest(word.text(), TokenKind.majorKeywords())
        .map(keyword -> "is " + word.describe() + " meant to be `" + keyword + "`?");
  }
}
