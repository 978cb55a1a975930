package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.List;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Pattern;
import penta.lang.fortyone.syntax.Phrase;

/**
 * A phrase with its words kept and each run of operands and operators taken out. The shape of
 * {@code the _i + 1 th element of _a} is {@code the _ th element of _}.
 *
 * @param key the words and holes, with a space between each two
 * @param holes what was taken out
 */
record Shape(String key, List<Phrase> holes) {
  /** Stands for a hole in a key. No word can begin like this. */
  static final String HOLE = "_";

  static Shape of(Phrase phrase) {
    List<String> parts = new ArrayList<>();
    List<Phrase> holes = new ArrayList<>();
    int start = 0;
    while (start < phrase.size()) {
      if (phrase.get(start) instanceof Item.Word word) {
        parts.add(word.text());
        start++;
      } else {
        int end = endOfHole(phrase, start);
        parts.add(HOLE);
        holes.add(phrase.slice(start, end));
        start = end;
      }
    }
    return new Shape(String.join(" ", parts), holes);
  }

  /** An operand directly after an operand starts a new hole. */
  private static int endOfHole(Phrase phrase, int start) {
    int end = start + 1;
    while (end < phrase.size()
        && !(phrase.get(end) instanceof Item.Word)
        && (phrase.get(end) instanceof Item.Operator
            || phrase.get(end - 1) instanceof Item.Operator)) {
      end++;
    }
    return end;
  }

  /** Returns the key of the calls of a function. An operator stays, as if it were a word. */
  static String keyOf(Pattern pattern) {
    List<String> parts = new ArrayList<>();
    for (Item item : pattern.items()) {
      parts.add(item instanceof Item.Reference ? HOLE : item.span().text());
    }
    return String.join(" ", parts);
  }

  /** Returns the key of a pattern that is written with single spaces and {@code _x} variables. */
  static String keyOf(String spelling) {
    List<String> parts = new ArrayList<>();
    for (String part : spelling.split(" ", -1)) {
      parts.add(part.startsWith(HOLE) ? HOLE : part);
    }
    return String.join(" ", parts);
  }

  static String keyOfInfix(String operator) {
    return HOLE + " " + operator + " " + HOLE;
  }

  static String keyOfPrefix(String operator) {
    return operator + " " + HOLE;
  }
}
