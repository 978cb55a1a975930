package penta.lang.langlang.check;

import static penta.lang.langlang.check.Expectation.INTEGER;
import static penta.lang.langlang.check.Expectation.LANGUAGE;
import static penta.lang.langlang.check.Expectation.LANGUAGE_OR_STRING;
import static penta.lang.langlang.check.Expectation.PRINTABLE;

import java.util.List;
import penta.lang.langlang.syntax.Operator;

/** The operands that one form of expression takes, and the message for any others. */
record Rule(String message, List<Expectation> operands) {
  private static final String STAR_MESSAGE = "Star must be a Language or String and an Int";

  static final Rule STAR = of(STAR_MESSAGE, LANGUAGE_OR_STRING);
  static final Rule PRINT = of("Can only print Ints, Langs and Strings", PRINTABLE);
  static final Rule PRINT_WITH_LIMIT =
      of("Can only print with 2 params on Langs", LANGUAGE, INTEGER);

  static Rule of(Operator operator) {
    return switch (operator) {
      case CONCATENATION ->
          of(
              "Concatenate must be between Languages, Strings, or both",
              LANGUAGE_OR_STRING,
              LANGUAGE_OR_STRING);
      case UNION -> of("Union must be two Languages", LANGUAGE, LANGUAGE);
      case INTERSECTION -> of("Intersection must be two Languages", LANGUAGE, LANGUAGE);
      case POWER ->
          of("Power must be a Language or String and an Int", LANGUAGE_OR_STRING, INTEGER);
      case COUNTED_STAR -> of(STAR_MESSAGE, LANGUAGE_OR_STRING, INTEGER);
    };
  }

  private static Rule of(String message, Expectation... operands) {
    return new Rule(message, List.of(operands));
  }
}
