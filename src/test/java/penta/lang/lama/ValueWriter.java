package penta.lang.lama;

import static penta.lang.lama.Sort.ARRAY;
import static penta.lang.lama.Sort.DATA;
import static penta.lang.lama.Sort.FUNCTION;
import static penta.lang.lama.Sort.INTEGER;
import static penta.lang.lama.Sort.LIST;
import static penta.lang.lama.Sort.STRING;
import static penta.lang.lama.Sort.TREE;

import java.util.function.Function;
import penta.fuzz.Dice;

/**
 * Writes the literals, operators and library calls of a random program.
 *
 * @param operands writes any expression of a sort
 * @param isNewer whether the program follows Lama 1.30
 * @param hasLibrary whether it imports {@code List}, {@code Array} and {@code Lazy}
 */
record ValueWriter(
    Dice dice, Function<Sort, String> operands, boolean isNewer, boolean hasLibrary) {
  String literal(Sort sort) {
    return switch (sort) {
      case INTEGER, DATA -> dice.oneIn(5) ? edge() : Integer.toString(dice.between(1, 9));
      case STRING -> dice.word("\"a\" \"ab\" \"aba\" \"beyond_a_word\" \"q\"\"\\t\" \"-12\" \"é\"");
      case ARRAY -> "[" + dice.below(3) + ", " + dice.below(3) + "]";
      case LIST -> dice.word("{} {1} {1,2} {Leaf,\"a\"}");
      case TREE -> dice.word("Leaf None Some(0) Node(Leaf,1)");
      case FUNCTION -> dice.word("number show uppercase");
    };
  }

  private String edge() {
    if (isNewer && dice.oneIn(2)) {
      return dice.word("4611686018427387903 (-4611686018427387904) 4294967296 2147483648");
    }
    return dice.word("0 0 (-1) 1073741823 (-1073741824) 65536 255 128 'a' true false");
  }

  String compound(Sort sort) {
    if (hasLibrary && dice.oneIn(3)) {
      return fromLibrary(sort);
    }
    return switch (sort) {
      case INTEGER -> dice.oneIn(2) ? arithmetic() : integer();
      case STRING -> string();
      case ARRAY -> dice.oneIn(4) ? call("clone", ARRAY) : "[" + some(2, INTEGER) + "]";
      case LIST ->
          dice.oneIn(2) ? "{" + elements() + "}" : "(" + element() + " : " + of(LIST) + ")";
      case TREE -> tree();
      case DATA, FUNCTION -> of(sort);
    };
  }

  /** Writes an assignment to an element. It stores only new values, so it makes no cycle. */
  String store() {
    return switch (dice.below(4)) {
      case 0 -> of(STRING) + " [0] := 'a' + " + of(INTEGER) + " % 3";
      case 1 ->
          "case %s of node @ Node (_, _) -> node [1] := Some (0 + %s) | _ -> skip esac"
              .formatted(of(TREE), of(INTEGER));
      default -> of(ARRAY) + " [" + index() + "] := 0 + " + of(INTEGER);
    };
  }

  private String arithmetic() {
    String left = of(INTEGER);
    return switch (dice.below(8)) {
      case 0 -> "(" + left + " " + dice.word("/ %") + " " + divisor() + ")";
      case 1, 2 -> "(" + left + " " + dice.word("< <= > >= == != && !!") + " " + of(INTEGER) + ")";
      case 3 -> "(- " + left + ")";
      case 4 -> "(infix " + dice.word("+ - * < <+> &&") + ") (" + left + ", " + of(INTEGER) + ")";
      default ->
          "("
              + left
              + dice.some(1, 2, "", () -> " " + dice.word("+ - * <+>") + " " + of(INTEGER))
              + ")";
    };
  }

  private String divisor() {
    return dice.oneIn(4) ? of(INTEGER) : dice.word("1 2 3 7 (-1) (-4)");
  }

  private String integer() {
    return switch (dice.below(12)) {
      case 0, 1, 2 -> of(FUNCTION) + " (" + of(INTEGER) + ")";
      case 3, 4 -> of(ARRAY) + " [" + index() + "]";
      case 5 -> of(STRING) + dice.word("[0] .length .stringInt");
      case 6 -> call(dice.word("number kindOf hash"), DATA);
      case 7 -> call("compare", DATA, DATA);
      case 8 -> "(" + of(DATA) + (isNewer ? " = " : " == ") + of(DATA) + ")";
      case 9 -> "matchSubString (" + of(STRING) + ", " + of(STRING) + ", 0)";
      case 10 -> dice.oneIn(3) ? "read ()" : call(dice.word("fst snd length"), ARRAY);
      default -> call("show", INTEGER);
    };
  }

  private String index() {
    return dice.oneIn(20) ? of(INTEGER) : dice.word("0 1");
  }

  private String string() {
    return switch (dice.below(5)) {
      case 0 -> "short (" + of(DATA) + ".string)";
      case 1 -> "short (stringcat ({" + some(1, STRING) + "}))";
      case 2 ->
          "short (sprintf (\"%s%s\", %s, %s))"
              .formatted(
                  dice.word("%d %4d %-3d %03d %x %+d"),
                  dice.word("%s %5s %.1s"),
                  of(INTEGER),
                  of(STRING));
      default -> "short (" + of(STRING) + " ++ " + of(STRING) + ")";
    };
  }

  private String tree() {
    return switch (dice.below(6)) {
      case 0 -> "Some (" + element() + ")";
      case 1 -> "Wide (" + elements() + ", " + dice.some(1, 5, ", ", () -> literal(DATA)) + ")";
      case 2 -> call("clone", TREE);
      case 3 -> "Some ([" + elements() + "])";
      default -> "Node (" + element() + ", " + element() + ")";
    };
  }

  private String fromLibrary(Sort sort) {
    return switch (sort) {
      case INTEGER ->
          dice.oneIn(2) ? call("size", LIST) : "foldlArray (infix <+>, 1, " + of(ARRAY) + ")";
      case ARRAY ->
          dice.oneIn(2) ? call("mapArray", FUNCTION, ARRAY) : "initArray (2, " + of(FUNCTION) + ")";
      case LIST ->
          switch (dice.below(3)) {
            case 0 -> "small (" + of(LIST) + " +++ reverse (" + of(LIST) + "))";
            case 1 -> "filter (" + of(FUNCTION) + ", arrayList (" + of(ARRAY) + "))";
            default -> "map (number, " + of(LIST) + ")";
          };
      case TREE -> call("findArray", FUNCTION, ARRAY);
      case STRING, DATA, FUNCTION -> "force (lazy " + of(sort) + ")";
    };
  }

  private String elements() {
    return dice.some(1, 2, ", ", this::element);
  }

  private String element() {
    return "small (" + of(DATA) + ")";
  }

  private String some(int least, Sort sort) {
    return dice.some(least, least + (dice.oneIn(6) ? 1 : 0), ", ", () -> of(sort));
  }

  private String call(String function, Sort argument) {
    return function + " (" + of(argument) + ")";
  }

  private String call(String function, Sort first, Sort second) {
    return function + " (" + of(first) + ", " + of(second) + ")";
  }

  private String of(Sort sort) {
    return operands.apply(sort);
  }
}
