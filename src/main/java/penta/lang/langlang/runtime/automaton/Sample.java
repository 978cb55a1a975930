package penta.lang.langlang.runtime.automaton;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import penta.runtime.Failure;

/**
 * The first words of a language, found without touching the automaton of the program.
 *
 * <p>The language is copied into a small automaton of its own. When that is full the search ends,
 * so it takes little time and memory, however hard the language is.
 *
 * @param isWhole whether the language is known to have no other words
 */
public record Sample(List<String> words, boolean isWhole) {
  private static final long CAPACITY_BYTES = 4L << 20;
  private static final int LONGEST_WORD = 10_000;

  /**
   * Takes at most {@code limit} words in dictionary order or, if that order breaks off, shortest
   * first.
   */
  public static Sample of(State language, int limit) {
    Sample sorted = take(language, (copy, words) -> addAll(copy, words, limit));
    if (sorted.isWhole || sorted.words.size() == limit) {
      return sorted;
    }
    Sample byLength = take(language, (copy, words) -> addByLength(copy, words, limit));
    return byLength.words.size() > sorted.words.size() ? byLength : sorted;
  }

  private static Sample take(State language, BiPredicate<State, List<String>> search) {
    List<String> words = new ArrayList<>();
    try {
      State copy = new Copier(new Origin(new Automaton(CAPACITY_BYTES), 0, 0)).copy(language);
      return new Sample(words, search.test(copy, words));
    } catch (Failure | StackOverflowError _) {
      return new Sample(words, false);
    }
  }

  /** Tells whether all the words were within the limit. */
  private static boolean addAll(State language, List<String> words, int limit) {
    Walk walk = new Walk(language);
    while (walk.next()) {
      if (words.size() == limit) {
        return false;
      }
      words.add(new String(walk.word(), 0, Math.min(walk.length(), LONGEST_WORD), US_ASCII));
    }
    return true;
  }

  private static boolean addByLength(State language, List<String> words, int limit) {
    Operations operations = language.origin.automaton.operatorAt(0, 0);
    State alphabet = operations.listed(alphabet());
    long longest = Math.min(language.longest, LONGEST_WORD);
    for (long length = language.shortest; length <= longest; length++) {
      State slice = operations.intersection(language, operations.power(alphabet, length));
      if (!addAll(slice, words, limit)) {
        return false;
      }
    }
    return longest == language.longest;
  }

  private static WordList alphabet() {
    WordList letters = new WordList(new byte[Letters.COUNT]);
    for (int letter = 0; letter < Letters.COUNT; letter++) {
      letters.text[letter] = Letters.spell(letter);
      letters.add(letter, letter + 1);
    }
    return letters;
  }
}
