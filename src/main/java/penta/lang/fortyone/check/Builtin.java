package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.BOOL;
import static penta.lang.fortyone.check.ValueType.Simple.CHARACTER;
import static penta.lang.fortyone.check.ValueType.Simple.NUMBER;
import static penta.lang.fortyone.check.ValueType.Simple.STRING;
import static penta.lang.fortyone.check.ValueType.Simple.VOID;

import java.util.ArrayList;
import java.util.List;
import penta.lang.fortyone.check.ValueType.ArrayType;

/**
 * A built-in function under one of its spellings.
 *
 * @param takes which arguments it accepts
 */
record Builtin(String spelling, Operation operation, Takes takes) {
  /** The kinds of argument lists, with the words that explain each in an error. */
  enum Takes {
    ANYTHING("any value"),
    ONE_NUMBER("a number"),
    NUMBERS("two numbers"),
    SUMMANDS("two numbers, two characters, or a character and then a number"),
    ORDERED("two numbers or two characters"),
    TWO_OF_A_TYPE("two values of the same type"),
    ANY_TWO("any two values"),
    ONE_BOOL("a bool"),
    BOOLS("two bools"),
    ONE_STRING("a string"),
    STRINGS("two strings"),
    LETTERS("an array of string"),
    POSITION("a number and an array"),
    POSITION_AND_VALUE("a number, an array, and a value of the type that the array holds");

    private final String description;

    Takes(String description) {
      this.description = description;
    }

    String description() {
      return description;
    }
  }

  /** One way to call a built-in function. */
  record Signature(Operation operation, List<ValueType> parameters, ValueType output) {}

  static List<Builtin> all() {
    List<Builtin> all = new ArrayList<>();
    add(all, Operation.PRINT, Takes.ANYTHING, "Tell me what _value is");
    addArithmetic(all);
    addComparisons(all);
    add(all, Operation.AND, Takes.BOOLS, "_a and _b");
    add(all, Operation.OR, Takes.BOOLS, "_a or _b");
    add(all, Operation.NOT, Takes.ONE_BOOL, "not _a");
    for (String ending : List.of("th", "st", "nd", "rd")) {
      String element = "the _n " + ending + " element of _array";
      add(all, Operation.ELEMENT, Takes.POSITION, element);
      add(all, Operation.SET_ELEMENT, Takes.POSITION_AND_VALUE, "Set " + element + " to _value");
    }
    add(all, Operation.JOIN, Takes.STRINGS, "_a joined with _b");
    add(all, Operation.SPLIT, Takes.ONE_STRING, "_text split into individual letters");
    add(all, Operation.COMBINE, Takes.LETTERS, "the letters _array combined to form a string");
    return all;
  }

  private static void addArithmetic(List<Builtin> all) {
    add(all, Operation.ADD, Takes.SUMMANDS, "_a + _b");
    add(all, Operation.SUBTRACT, Takes.SUMMANDS, "_a - _b");
    add(all, Operation.MULTIPLY, Takes.NUMBERS, "_a * _b");
    add(all, Operation.DIVIDE, Takes.NUMBERS, "_a / _b");
    add(all, Operation.QUOTIENT, Takes.NUMBERS, "_a // _b");
    add(all, Operation.REMAINDER, Takes.NUMBERS, "_a % _b");
    add(all, Operation.NEGATE, Takes.ONE_NUMBER, "- _a");
    add(all, Operation.KEEP, Takes.ONE_NUMBER, "+ _a");
  }

  private static void addComparisons(List<Builtin> all) {
    add(all, Operation.EQUAL, Takes.TWO_OF_A_TYPE, "_a = _b");
    add(all, Operation.UNEQUAL, Takes.TWO_OF_A_TYPE, "_a /= _b");
    add(all, Operation.EQUAL, Takes.ANY_TWO, "_a is equal to _b", "_a is the same as _b");
    add(all, Operation.UNEQUAL, Takes.ANY_TWO, "_a is not equal to _b", "_a is different from _b");
    add(all, Operation.LESS, Takes.ORDERED, "_a < _b", "_a is less than _b");
    add(all, Operation.GREATER, Takes.ORDERED, "_a > _b", "_a is greater than _b");
    add(all, Operation.AT_MOST, Takes.ORDERED, "_a <= _b", "_a is at most _b");
    add(all, Operation.AT_MOST, Takes.ORDERED, "_a is less than or equal to _b");
    add(all, Operation.AT_LEAST, Takes.ORDERED, "_a >= _b", "_a is at least _b");
    add(all, Operation.AT_LEAST, Takes.ORDERED, "_a is greater than or equal to _b");
  }

  private static void add(
      List<Builtin> all, Operation operation, Takes takes, String... spellings) {
    for (String spelling : spellings) {
      all.add(new Builtin(spelling, operation, takes));
    }
  }

  /** Returns the ways to call this function. Those of a generic one follow from the arguments. */
  List<Signature> signatures(List<Term> arguments, Types types) {
    ValueType first = arguments.getFirst().type();
    ValueType last = arguments.getLast().type();
    return switch (takes) {
      case ANYTHING -> List.of(giving(VOID, first));
      case ONE_NUMBER -> List.of(giving(NUMBER, NUMBER));
      case NUMBERS -> List.of(giving(NUMBER, NUMBER, NUMBER));
      case SUMMANDS ->
          List.of(
              giving(NUMBER, NUMBER, NUMBER), giving(NUMBER, CHARACTER, NUMBER), ofCharacters());
      case ORDERED -> List.of(giving(BOOL, NUMBER, NUMBER), giving(BOOL, CHARACTER, CHARACTER));
      case TWO_OF_A_TYPE -> List.of(ofOneType(first, last));
      case ANY_TWO -> {
        Signature alike = ofOneType(first, last);
        ValueType common = alike.parameters().getFirst();
        boolean areAlike = arguments.getFirst().fits(common) && arguments.getLast().fits(common);
        yield List.of(areAlike ? alike : giving(BOOL, first, last));
      }
      case ONE_BOOL -> List.of(giving(BOOL, BOOL));
      case BOOLS -> List.of(giving(BOOL, BOOL, BOOL));
      case ONE_STRING -> List.of(giving(types.arrayOf(STRING), STRING));
      case STRINGS -> List.of(giving(STRING, STRING, STRING));
      case LETTERS -> List.of(giving(STRING, types.arrayOf(STRING)));
      case POSITION ->
          last instanceof ArrayType array
              ? List.of(giving(array.element(), NUMBER, array))
              : List.of();
      case POSITION_AND_VALUE ->
          arguments.get(1).type() instanceof ArrayType array
              ? List.of(giving(VOID, NUMBER, array, array.element()))
              : List.of();
    };
  }

  private Signature ofCharacters() {
    Operation onCharacters =
        operation == Operation.ADD ? Operation.ADD_CHARACTERS : Operation.SUBTRACT_CHARACTERS;
    return new Signature(onCharacters, List.of(CHARACTER, CHARACTER), CHARACTER);
  }

  /** A one-letter literal is a character if the other side is one. */
  private Signature ofOneType(ValueType first, ValueType last) {
    ValueType common = last == CHARACTER ? last : first;
    return giving(BOOL, common, common);
  }

  private Signature giving(ValueType output, ValueType... parameters) {
    return new Signature(operation, List.of(parameters), output);
  }
}
