package penta.lang.conlanglang;

import static penta.lang.conlanglang.Sort.BOOL;
import static penta.lang.conlanglang.Sort.ENTRY;
import static penta.lang.conlanglang.Sort.FLOAT;
import static penta.lang.conlanglang.Sort.INT;
import static penta.lang.conlanglang.Sort.INTS;
import static penta.lang.conlanglang.Sort.NOUN;
import static penta.lang.conlanglang.Sort.REGEX;
import static penta.lang.conlanglang.Sort.STEPS;
import static penta.lang.conlanglang.Sort.STRING;
import static penta.lang.conlanglang.Sort.TABLE;
import static penta.lang.conlanglang.Sort.WEIGHTS;

import java.util.List;
import penta.fuzz.Dice;

/** Writes the literals, operators and built-ins of a random program. */
record ValueWriter(Dice dice, ConLangLangWriter program) {
  static final String WORDS = "a ta ata ʃəŋ tata ə";

  String literal(Sort sort) {
    return switch (sort) {
      case INT -> dice.oneIn(6) ? dice.word("0 (-1) 2147483647 65536") : "" + dice.between(1, 9);
      case FLOAT -> dice.word("0.0 0.5 1.0 2.25 (-3.75) 1000000.1");
      case BOOL -> dice.word("true false");
      case STRING -> dice.oneIn(8) ? "''" : "'" + dice.word(WORDS) + "'";
      case REGEX -> "\"" + pattern(2) + "(" + pattern(1) + ")" + dice.word("$ a? .* t*") + "\"";
      case NOUN -> "((Noun)" + literal(STRING) + ")";
      case INTS -> "<int>[" + dice.some(1, 3, ", ", () -> literal(INT)) + "]";
      case WORDS -> dice.oneIn(2) ? "stdin" : "<string>[" + literal(STRING) + "]";
      case TABLE -> "<string,int>{ 'a': 1, 'ta': " + literal(INT) + " }";
      case WEIGHTS -> "<int,float>{ 1: " + literal(FLOAT) + ", 2: 0.5 }";
      case ENTRY -> "entry";
      case STEPS -> "<fun<int:int>>[<int i:int>{ i + " + literal(INT) + "; }]";
    };
  }

  private String pattern(int depth) {
    return switch (dice.below(depth == 0 ? 1 : 4)) {
      case 0 -> dice.word("a t ə . [aə] [^t] [a-z] [[:alpha:]]");
      case 1 -> pattern(depth - 1) + pattern(depth - 1);
      case 2 -> "(" + pattern(depth - 1) + "|" + pattern(depth - 1) + ")";
      default -> "(" + pattern(depth - 1) + ")" + dice.word("* + ? {2} {0,2}");
    };
  }

  String compound(Sort sort) {
    return switch (sort) {
      case INT -> dice.oneIn(2) ? arithmetic(INT) : integer();
      case FLOAT -> dice.oneIn(2) ? arithmetic(FLOAT) : real();
      case BOOL -> condition();
      case STRING -> string();
      case NOUN -> "((Noun)" + of(STRING) + ")";
      case INTS -> integers();
      case WORDS -> words();
      case TABLE -> dictionary(TABLE, STRING, INT);
      case WEIGHTS -> dictionary(WEIGHTS, INT, FLOAT);
      case STEPS -> steps();
      case REGEX, ENTRY -> of(sort);
    };
  }

  private String arithmetic(Sort number) {
    return switch (dice.below(6)) {
      case 0 -> "(-" + of(number) + ")";
      case 1 -> binary(of(number), "/ %", dice.oneIn(3) ? of(number) : literal(number));
      default -> binary(of(number), "+ - *", of(number));
    };
  }

  private String integer() {
    return switch (dice.below(10)) {
      case 0 -> dice.oneIn(2) ? call("lsize", of(INTS)) : call("dsize", of(TABLE));
      case 1 -> call(dice.word("ssize sprint"), of(STRING));
      case 2 -> dice.oneIn(2) ? call("lget", of(INTS)) : call("lget", of(INTS), of(INT));
      case 3 -> call("dget", of(TABLE), dice.oneIn(8) ? of(STRING) : "'a'");
      case 4 -> "((int)" + of(FLOAT) + ")";
      case 5 -> of(ENTRY) + ".count";
      case 6 -> call("lfold", function(INT, INT, INT), of(INT), of(INTS));
      case 7 -> call("dfold", function(INT, INT, STRING, INT), of(INT), of(TABLE));
      default -> call(call("lget", of(STEPS), of(INT)), of(INT));
    };
  }

  private String real() {
    return switch (dice.below(4)) {
      case 0 -> call("dget", of(WEIGHTS), dice.word("1 2"));
      case 1 -> call("dfold", function(FLOAT, FLOAT, INT, FLOAT), of(FLOAT), of(WEIGHTS));
      default -> "((float)" + of(INT) + ")";
    };
  }

  private String condition() {
    Sort compared = dice.pick(Sort.ORDERED);
    return switch (dice.below(10)) {
      case 0 -> "(!" + of(BOOL) + ")";
      case 1 -> binary(of(BOOL), "&& ||", of(BOOL));
      case 2 ->
          dice.oneIn(2)
              ? call("lmem", of(INTS), of(INT))
              : call("lmem", of(Sort.WORDS), of(STRING));
      case 3 ->
          dice.oneIn(2) ? call("dmem", of(TABLE), of(STRING)) : call("dmem", of(WEIGHTS), of(INT));
      case 4 -> call("rematch", of(REGEX), of(STRING) + (dice.oneIn(2) ? "" : ", " + of(INT)));
      case 5 -> binary(of(NOUN), "~=", dice.word("Noun Verb"));
      default -> binary(of(compared), "< > ==", of(compared));
    };
  }

  private String string() {
    return switch (dice.below(9)) {
      case 0 -> "((string)" + of(dice.pick(List.of(INT, FLOAT, BOOL, REGEX, NOUN))) + ")";
      case 1, 2 ->
          call(
              "short",
              call(
                  "resub",
                  of(REGEX),
                  of(STRING),
                  of(STRING),
                  dice.oneIn(20) ? "4" : dice.word("0 1")));
      case 3 -> call("sfold", function(STRING, STRING, STRING), of(STRING), of(STRING));
      case 4 -> call("lget", of(Sort.WORDS), of(INT));
      case 5 -> of(ENTRY) + ".form";
      default -> call("short", binary(of(STRING), "^ ~", of(STRING)));
    };
  }

  private String integers() {
    String place = dice.oneIn(2) ? "" : ", " + of(INT);
    return switch (dice.below(9)) {
      case 0 -> "<int>[" + dice.some(1, 3, ", ", () -> of(INT)) + "]";
      case 1, 2 -> call("ladd", of(INTS), of(INT) + place);
      case 3 -> call("lremove", of(INTS) + place);
      case 4 -> call("lmap", function(INT, INT), of(INTS));
      case 5 -> dice.oneIn(2) ? call("dkeys", of(WEIGHTS)) : of(ENTRY) + ".marks";
      default -> call("few", binary(of(INTS), "^", of(INTS)));
    };
  }

  private String words() {
    return switch (dice.below(4)) {
      case 0 -> call("dkeys", of(TABLE));
      case 1 -> call("lmap", function(STRING, STRING), of(Sort.WORDS));
      case 2 -> binary(of(Sort.WORDS), "^", "<string>[" + of(STRING) + "]");
      default -> call("ladd", of(Sort.WORDS), of(STRING));
    };
  }

  private String dictionary(Sort sort, Sort key, Sort value) {
    return switch (dice.below(12)) {
      case 0 -> call("dremove", of(sort), key == INT ? "2" : "'ta'");
      case 1, 2, 3 -> call("dmap", function(value, key, value), of(sort));
      default -> call("dadd", of(sort), of(key), of(value));
    };
  }

  private String steps() {
    String step = function(INT, INT);
    return dice.oneIn(2) ? "<fun<int:int>>[" + step + "]" : call("ladd", of(STEPS), step);
  }

  private String binary(String left, String operators, String right) {
    return "(" + left + " " + dice.word(operators) + " " + right + ")";
  }

  private String function(Sort result, Sort... parameters) {
    return program.function(result, List.of(parameters));
  }

  private static String call(String function, String... arguments) {
    return function + "(" + String.join(", ", arguments) + ")";
  }

  private String of(Sort sort) {
    return program.expression(sort);
  }
}
