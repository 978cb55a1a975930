package penta.lang.funk;

import static penta.lang.funk.Sort.BOOL;
import static penta.lang.funk.Sort.CHAR;
import static penta.lang.funk.Sort.DOUBLE;
import static penta.lang.funk.Sort.INT;

import java.util.List;
import java.util.function.Function;
import penta.fuzz.Dice;

/**
 * Writes the literals and operators of a random program.
 *
 * @param operands writes any expression of a sort
 */
record ScalarWriter(Dice dice, Function<Sort, String> operands) {
  String literal(Sort sort) {
    return switch (sort) {
      case DOUBLE -> dice.word("0.0 .5 1. 2e-3 3.25 1e16 1e300");
      case BOOL -> dice.word("true false");
      case CHAR -> dice.word("'a' 'z' '\\t' '''");
      default ->
          dice.oneIn(4)
              ? dice.word("(-1) 63 64 2147483648 9223372036854775807")
              : Integer.toString(dice.between(1, 9));
    };
  }

  String compound(Sort sort) {
    return switch (sort) {
      case DOUBLE -> dice.oneIn(3) ? call("int2double", INT) : operation(DOUBLE, "+ - * /", "-");
      case BOOL -> condition();
      case CHAR -> of(Sort.TEXT) + "[1]";
      default -> integer();
    };
  }

  private String integer() {
    return switch (dice.below(10)) {
      case 0 -> call("len", Sort.ROW);
      case 1 -> of(Sort.ROW) + "[1]";
      case 2 -> dice.oneIn(3) ? call("double2int", DOUBLE) : call("bool2int", BOOL);
      case 3 -> "(" + of(INT) + " " + dice.word("/ %") + " " + operand(INT) + ")";
      case 4, 5 -> operation(INT, "<< >> & | ^", "~");
      default -> operation(INT, "+ - *", "- +");
    };
  }

  private String condition() {
    return switch (dice.below(5)) {
      case 0 -> call("int2bool", INT);
      case 1 -> operation(BOOL, "&& || == !=", "!");
      default -> binary(dice.pick(List.of(INT, INT, DOUBLE, CHAR)), "< <= > >= == !=");
    };
  }

  private String operation(Sort sort, String infixes, String prefixes) {
    return dice.oneIn(5) ? "(" + dice.word(prefixes) + of(sort) + ")" : binary(sort, infixes);
  }

  private String binary(Sort sort, String operators) {
    return "(" + of(sort) + " " + dice.word(operators) + " " + operand(sort) + ")";
  }

  private String operand(Sort sort) {
    return dice.oneIn(2) ? literal(sort) : of(sort);
  }

  private String call(String function, Sort argument) {
    return function + "(" + of(argument) + ")";
  }

  private String of(Sort sort) {
    return operands.apply(sort);
  }
}
