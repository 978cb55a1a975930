package penta.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Lexeme;
import penta.index.Synopsis;

/**
 * The name of a phrase, cut at its gaps: {@code the sum of _a and _b} has the runs {@code the sum
 * of}, {@code and}, and an empty one.
 *
 * @param runs one more than there are gaps
 */
public record Wording(List<String> runs, List<String> gaps) {
  public static Wording of(Entity phrase) {
    List<String> runs = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    int end = 0;
    for (Synopsis.Parameter gap : phrase.synopsis().parameters()) {
      runs.add(phrase.name().substring(end, gap.start()).strip());
      gaps.add(phrase.synopsis().textOf(gap));
      end = gap.end();
    }
    runs.add(phrase.name().substring(end).strip());
    return new Wording(runs, gaps);
  }

  /** Returns the wording of some tokens, if they are all words, signs, commas and names. */
  static Optional<Wording> of(List<Lexeme> lexemes) {
    List<String> runs = new ArrayList<>(List.of(""));
    List<String> gaps = new ArrayList<>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.kind() == Lexeme.Kind.NAME) {
        gaps.add(lexeme.text());
        runs.add("");
      } else if (isWord(lexeme) || lexeme.kind() == Lexeme.Kind.OPERATOR) {
        runs.add(join(runs.removeLast(), lexeme.text()));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Wording(runs, gaps));
  }

  static boolean isWord(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.WORD || lexeme.isPunctuation(",");
  }

  /** Returns this without a gap at its start, whose value is typed before any word is. */
  public Wording fromFirstWord() {
    return runs.getFirst().isEmpty() && !gaps.isEmpty()
        ? new Wording(runs.subList(1, runs.size()), gaps.subList(1, gaps.size())).fromFirstWord()
        : this;
  }

  @Override
  public String toString() {
    String text = runs.getFirst();
    for (int i = 0; i < gaps.size(); i++) {
      text = join(join(text, gaps.get(i)), runs.get(i + 1));
    }
    return text;
  }

  /** Puts a space between two texts, unless one is empty or the second starts with punctuation. */
  static String join(String first, String second) {
    boolean touch = first.isEmpty() || second.isEmpty() || ",.:".indexOf(second.charAt(0)) >= 0;
    return touch ? first + second : first + " " + second;
  }
}
