package penta.lang.fortyone;

import static java.util.stream.Collectors.joining;
import static penta.lang.fortyone.Sort.BOOL;
import static penta.lang.fortyone.Sort.NUMBER;
import static penta.lang.fortyone.Sort.POINT;
import static penta.lang.fortyone.Sort.POINTS;
import static penta.lang.fortyone.Sort.ROW;
import static penta.lang.fortyone.Sort.STRING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penta.fuzz.Dice;
import penta.fuzz.Variables;
import penta.lang.fortyone.PhraseWriter.Signature;

/** Writes the functions and sentences of one random program. */
final class FortyOneWriter {
  private static final int FUNCTIONS = 3;
  private static final int DEEPEST = 2;
  private static final int INDENT = 4;

  private final Dice dice;
  private final Variables<Sort> variables;
  private final List<Signature> functions = new ArrayList<>();
  private final PhraseWriter phrases;
  private Optional<Sort> output = Optional.empty();
  private int depth;

  FortyOneWriter(Dice dice) {
    this.dice = dice;
    this.variables = new Variables<>(dice);
    this.phrases = new PhraseWriter(dice, variables, functions);
    Sort.ALL.forEach(sort -> variables.add(sort.global, sort));
  }

  String program() {
    for (int i = 0; i < FUNCTIONS; i++) {
      List<Sort> parameters = Stream.generate(this::anySort).limit(dice.between(1, 3)).toList();
      functions.add(new Signature("step" + i, parameters, anySort()));
    }
    return functions.stream()
            .map(each -> variables.scope(() -> definition(each)))
            .collect(joining())
        + functions.stream().map(each -> tell(phrases.call(each))).collect(joining())
        + dice.some(4, 8, "", this::sentence)
        + variables.all().stream().map(each -> tell(each.name())).collect(joining());
  }

  private Sort anySort() {
    return dice.oneIn(2) ? NUMBER : dice.pick(Sort.ALL);
  }

  private String definition(Signature function) {
    List<String> names = new ArrayList<>();
    List<String> typed = new ArrayList<>();
    for (Sort sort : function.parameters()) {
      names.add(newVariable(sort));
      typed.add("a " + sort.spelling + " called " + names.getLast());
    }
    output = Optional.of(function.result());
    String body =
        "Set the value of _fuel to _fuel - 1.\n"
            + ("If _fuel < 0: " + exit(phrases.leaf(function.result())))
            + dice.some(1, 3, "", this::sentence)
            + exit(phrases.value(function.result()));
    output = Optional.empty();
    return "Define a function called %s that takes %s and outputs a %s.\n%s"
        .formatted(
            function.with(names),
            String.join(" and ", typed),
            function.result().spelling,
            body.indent(INDENT));
  }

  private String sentence() {
    Sort sort = anySort();
    return switch (dice.below(depth < DEEPEST ? 12 : 8)) {
      case 0, 1 -> tell(phrases.value(sort));
      case 2, 3 -> define(sort);
      case 4, 5 -> set("value of " + variables.pickAssignable(sort), sort);
      case 6 -> setPart();
      case 7 -> dice.oneIn(2) ? setPart() : "Run " + phrases.call(dice.pick(functions)) + ".\n";
      case 8, 9 -> conditional();
      case 10 -> "Do the following:\n" + body(() -> "") + "That's all.\n";
      default -> loop();
    };
  }

  private static String tell(String value) {
    return "Tell me what " + value + " is.\n";
  }

  private static String exit(String value) {
    return "Exit the function and output " + value + " .\n";
  }

  private String define(Sort sort) {
    String start = dice.oneIn(2) ? " with a value of " + phrases.value(sort) : fresh(sort);
    return "Define a " + sort.spelling + " called " + newVariable(sort) + start + " .\n";
  }

  private String fresh(Sort sort) {
    return switch (sort) {
      case NUMBER, BOOL, STRING, CHARACTER -> "";
      case ROW, POINTS -> " with a size of " + (dice.oneIn(40) ? "-1" : dice.word("2 3 2.5"));
      case POINT ->
          " with an x of " + phrases.value(NUMBER) + " and a label of " + phrases.value(STRING);
      case BOX -> " with an item of " + phrases.value(ROW);
    };
  }

  private String newVariable(Sort sort) {
    return variables.add("_" + dice.newName(), sort);
  }

  private String setPart() {
    return switch (dice.below(6)) {
      case 0 -> set("x of " + phrases.value(POINT), NUMBER);
      case 1 -> set("label of " + phrases.value(POINT), STRING);
      case 2 -> set("item of " + phrases.value(Sort.BOX), ROW);
      case 3 -> set(phrases.element(POINTS), POINT);
      default -> set(phrases.element(ROW), NUMBER);
    };
  }

  private String set(String place, Sort sort) {
    return "Set the " + place + " to " + phrases.value(sort) + " .\n";
  }

  private String conditional() {
    Supplier<String> ending =
        () ->
            output
                .filter(_ -> dice.oneIn(3))
                .map(phrases::value)
                .map(FortyOneWriter::exit)
                .orElse("");
    String then = "If " + phrases.value(BOOL) + " :\n" + body(ending);
    return dice.oneIn(2) ? then : then + "Otherwise:\n" + body(() -> "");
  }

  private String loop() {
    String counter = variables.addFixed("_" + dice.newName(), NUMBER);
    String step = "Set the value of %s to %1$s + %s .\n".formatted(counter, dice.word("1 1 1.5"));
    return "Define a number called %s .\nWhile %1$s < 3:\n%s".formatted(counter, body(() -> step));
  }

  private String body(Supplier<String> ending) {
    depth++;
    String text = variables.scope(() -> dice.some(1, 2, "", this::sentence) + ending.get());
    depth--;
    return text.indent(INDENT);
  }
}
