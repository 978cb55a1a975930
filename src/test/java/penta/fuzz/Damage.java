package penta.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ways in which a program is broken while it is being typed. */
final class Damage {
  /** Between them, these find the tokens of every language, and parts of the longer ones. */
  private static final List<Pattern> TOKENS =
      List.of(
          Pattern.compile("\\w+|\\S"),
          Pattern.compile("\"[^\"\n]*\"|'[^'\n]*'|\\d+\\.\\d+|\\$?\\w+|[-+*/%$#@!|&^~?<>:=]+"));

  private Damage() {}

  /** Returns every prefix of a text, and the text with each one of its tokens left out. */
  static List<String> all(String text) {
    List<String> damaged = new ArrayList<>();
    for (int end = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      damaged.add(text.substring(0, end));
    }
    for (Pattern pattern : TOKENS) {
      for (MatchResult token : pattern.matcher(text).results().toList()) {
        damaged.add(text.substring(0, token.start()) + text.substring(token.end()));
      }
    }
    return damaged.stream().distinct().toList();
  }
}
