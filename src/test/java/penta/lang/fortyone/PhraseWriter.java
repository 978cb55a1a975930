package penta.lang.fortyone;

import static penta.lang.fortyone.Sort.BOOL;
import static penta.lang.fortyone.Sort.CHARACTER;
import static penta.lang.fortyone.Sort.NUMBER;
import static penta.lang.fortyone.Sort.POINT;
import static penta.lang.fortyone.Sort.POINTS;
import static penta.lang.fortyone.Sort.ROW;
import static penta.lang.fortyone.Sort.STRING;

import java.util.List;
import penta.fuzz.Dice;
import penta.fuzz.Variables;

/** Writes the values of a random program, each as one token or in parentheses. */
final class PhraseWriter {
  private static final int DEEPEST = 3;

  /** Where a number stops being a machine integer, or gets places. */
  private static final String EDGES =
      "0 (-1) 0.5 1.10 0.001 3037000500 9223372036854775807 (-9223372036854775808)"
          + " 9223372036854775808";

  private static final List<String> COMPARISONS =
      List.of("<", "<=", ">", ">=", "=", "/=", "is less than", "is at least", "is equal to");

  private final Dice dice;
  private final Variables<Sort> variables;
  private final List<Signature> functions;
  private int depth;

  /** One of the program's own functions. */
  record Signature(String word, List<Sort> parameters, Sort result) {
    String with(List<String> arguments) {
      return word + " of " + String.join(" by ", arguments);
    }
  }

  PhraseWriter(Dice dice, Variables<Sort> variables, List<Signature> functions) {
    this.dice = dice;
    this.variables = variables;
    this.functions = functions;
  }

  String value(Sort sort) {
    if (dice.below(DEEPEST) < depth || dice.oneIn(5)) {
      return leaf(sort);
    }
    List<Signature> fitting = functions.stream().filter(each -> each.result() == sort).toList();
    depth++;
    String text =
        !fitting.isEmpty() && dice.oneIn(5) ? call(dice.pick(fitting)) : "(" + phrase(sort) + ")";
    depth--;
    return text;
  }

  String leaf(Sort sort) {
    String variable = variables.pick(sort);
    if (dice.oneIn(2)) {
      return dice.oneIn(8) ? '"' + variable.substring(1) + '"' : variable;
    }
    return switch (sort) {
      case NUMBER -> dice.oneIn(3) ? dice.word(EDGES) : Integer.toString(dice.between(1, 9));
      case BOOL -> dice.word("true false");
      case STRING -> dice.word("'ab' '' 'été' 'it\\'s' '\\u00e9\\t'");
      case CHARACTER, ROW, POINTS, POINT, BOX -> variable;
    };
  }

  String call(Signature function) {
    return "(" + function.with(function.parameters().stream().map(this::value).toList()) + ")";
  }

  /** Writes what follows "the" to name an element of an array. */
  String element(Sort array) {
    String position = dice.oneIn(30) ? value(NUMBER) : dice.word("1 2 2.5");
    return position + " " + dice.word("st nd th") + " element of " + value(array);
  }

  private String phrase(Sort sort) {
    return switch (sort) {
      case NUMBER -> number();
      case BOOL -> condition();
      case STRING -> string();
      case CHARACTER -> value(sort) + " - " + value(sort) + " + " + value(sort);
      case ROW -> "the item of " + value(Sort.BOX);
      case POINT -> dice.oneIn(2) ? "the " + element(POINTS) : value(sort) + " + " + value(sort);
      case POINTS, BOX -> value(sort);
    };
  }

  private String number() {
    return switch (dice.below(12)) {
      case 0, 1 -> value(NUMBER) + " * " + value(NUMBER) + " tamed";
      case 2 -> value(NUMBER) + " / " + divisor() + (dice.oneIn(2) ? " tamed" : " // 1");
      case 3 -> value(NUMBER) + " " + dice.word("// %") + " " + divisor();
      case 4 -> dice.oneIn(2) ? "- " + value(NUMBER) : value(CHARACTER) + " + " + value(NUMBER);
      case 5 -> "the length of " + value(dice.pick(List.of(STRING, ROW, POINTS)));
      case 6 -> "the " + element(ROW);
      case 7 -> "the x of " + value(POINT);
      default -> dice.some(2, 3, " " + dice.word("+ -") + " ", () -> value(NUMBER));
    };
  }

  private String divisor() {
    return dice.oneIn(5) ? value(NUMBER) : dice.word("2 3 7 (-1) 0.25 4294967296");
  }

  private String condition() {
    Sort any = dice.pick(Sort.ALL);
    Sort ordered = dice.oneIn(5) ? CHARACTER : NUMBER;
    return switch (dice.below(8)) {
      case 0 -> "not " + value(BOOL);
      case 1 -> value(BOOL) + " " + dice.word("and or") + " " + value(BOOL);
      case 2 -> value(any) + " " + dice.word("= /=") + " " + value(any);
      case 3 -> value(any) + " is different from " + value(dice.pick(Sort.ALL));
      default -> value(ordered) + " " + dice.pick(COMPARISONS) + " " + value(ordered);
    };
  }

  private String string() {
    return switch (dice.below(4)) {
      case 0 -> "the label of " + value(POINT);
      case 1 ->
          "the letters ("
              + value(STRING)
              + " split into individual letters) combined to form a string";
      default -> "(" + value(STRING) + " joined with " + value(STRING) + ") cut";
    };
  }
}
