package penta.lang.langlang;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import penta.fuzz.Dice;

/**
 * Writes one random program and its input. A program has no branches, so it runs in the order in
 * which it is written. Few letters and short words make operands overlap, which is the hard case.
 */
final class LangLangWriter {
  private static final String SHORT_WORDS = "(\"a\" * 2 U {\"b\", \"z\"}) ^ 5";

  private enum Sort {
    INTEGER,
    STRING,
    LANGUAGE
  }

  private final Dice dice;
  private final Map<String, Sort> variables = new TreeMap<>();
  private final StringBuilder input = new StringBuilder();

  LangLangWriter(Dice dice) {
    this.dice = dice;
  }

  String program() {
    return dice.some(4, 8, "", () -> statement() + ";\n");
  }

  /** Returns the input of the program that has been written. */
  String input() {
    return input.toString();
  }

  private String statement() {
    return switch (dice.below(12)) {
      case 0, 1, 2 -> assignment(Sort.LANGUAGE, 2);
      case 3 -> assignment(dice.pick(List.of(Sort.values())), 1);
      case 4 -> "print " + value(dice.pick(List.of(Sort.INTEGER, Sort.STRING)), 1);
      case 5 -> "print " + (dice.oneIn(5) ? value(Sort.LANGUAGE, 0) + "*" : literal(Sort.LANGUAGE));
      case 6, 7, 8 -> "print " + value(Sort.LANGUAGE, 3) + " I " + SHORT_WORDS;
      default -> "print " + value(Sort.LANGUAGE, 3) + " " + dice.below(12);
    };
  }

  private String assignment(Sort sort, int depth) {
    String value = value(sort, depth);
    String name = dice.word("p q r word");
    variables.put(name, sort);
    return name + " = " + value;
  }

  private String value(Sort sort, int depth) {
    if (depth > 0 && dice.oneIn(12)) {
      return "(" + assignment(sort, depth - 1) + ")";
    }
    if (depth > 0 && sort == Sort.LANGUAGE && !dice.oneIn(5)) {
      return "(" + operation(depth - 1) + ")";
    }
    List<String> fitting =
        variables.keySet().stream().filter(name -> variables.get(name) == sort).toList();
    if (!fitting.isEmpty() && dice.oneIn(3)) {
      return dice.pick(fitting);
    }
    return sort != Sort.STRING && dice.oneIn(3) ? read(sort) : literal(sort);
  }

  private String operation(int depth) {
    return switch (dice.below(9)) {
      case 0, 1, 2 ->
          dice.some(2, 3, dice.oneIn(3) ? " I " : " U ", () -> value(Sort.LANGUAGE, depth));
      case 3, 4, 5 -> operand(depth) + " + " + operand(depth);
      case 6 -> operand(depth / 2) + " ^ " + value(Sort.INTEGER, 0);
      case 7 -> operand(depth) + " * " + value(Sort.INTEGER, depth);
      default -> operand(depth) + "*";
    };
  }

  private String operand(int depth) {
    return value(dice.oneIn(4) ? Sort.STRING : Sort.LANGUAGE, depth);
  }

  private String literal(Sort sort) {
    return switch (sort) {
      case INTEGER -> Integer.toString(dice.below(4));
      case STRING -> '"' + word() + '"';
      case LANGUAGE -> "{" + dice.some(1, 3, ", ", () -> literal(Sort.STRING)) + "}";
    };
  }

  /** Now and then the item is left out, so that this read or a later one fails. */
  private String read(Sort sort) {
    if (!dice.oneIn(60)) {
      input.append(sort == Sort.INTEGER ? literal(sort) : listOfWords()).append('\n');
    }
    return sort == Sort.INTEGER ? "readint" : "readlang";
  }

  private String listOfWords() {
    return "{" + dice.some(0, 4, ", ", () -> dice.oneIn(4) ? ":" : word()) + "}";
  }

  private String word() {
    return dice.some(1, 2, "", () -> dice.word("a a b b z"));
  }
}
