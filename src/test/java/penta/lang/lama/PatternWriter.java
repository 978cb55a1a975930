package penta.lang.lama;

import penta.fuzz.Dice;
import penta.fuzz.Variables;

/** Writes random patterns, and makes the names that they bind visible. */
record PatternWriter(Dice dice, Variables<Sort> variables) {
  /** Writes a pattern for any data. */
  String pattern(int depth) {
    return switch (dice.below(depth == 0 ? 4 : 10)) {
      case 0 -> dice.word("0 1 2 -1 'a' true {} \"ab\" \"\" \"a\" \"beyond_a_word\" Leaf None");
      case 1 -> dice.word("_ _ _ #val #box #str #array #sexp #fun");
      case 2 -> name(Sort.DATA);
      case 3 -> dice.oneIn(2) ? named(Sort.INTEGER, "#val") : named(Sort.STRING, "#str");
      case 4 -> "Node (" + pattern(depth - 1) + ", " + pattern(depth - 1) + ")";
      case 5 -> dice.word("Some Node Wide") + " (" + parts(1, 3, depth) + ")";
      case 6 -> "[" + parts(0, 3, depth) + "]";
      case 7 -> "{" + parts(1, 2, depth) + "}";
      case 8 -> "((" + pattern(depth - 1) + ") : " + name(Sort.LIST) + ")";
      default -> named(Sort.DATA, pattern(depth - 1));
    };
  }

  /** Writes the constant for the branch with this number, in a run that can become a switch. */
  String constant(Sort sort, int number) {
    return switch (sort) {
      case STRING -> "\"" + "ab".repeat(number).substring(0, number) + "\"";
      case TREE -> dice.word("Leaf None Some(_) Node(_,_) Node(_,0) Node(_) Wide(_,_,_)");
      default -> Integer.toString(dice.oneIn(8) ? 1000 * number : number - 1);
    };
  }

  String name(Sort sort) {
    return variables.add(dice.newName(), sort);
  }

  private String named(Sort sort, String pattern) {
    return "(" + name(sort) + " @ " + pattern + ")";
  }

  private String parts(int least, int most, int depth) {
    return dice.some(least, most, ", ", () -> pattern(depth - 1));
  }
}
