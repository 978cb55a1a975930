package penta.lang.lama;

import static java.util.stream.Collectors.joining;
import static penta.lang.lama.Sort.DATA;
import static penta.lang.lama.Sort.FUNCTION;
import static penta.lang.lama.Sort.INTEGER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penta.fuzz.Dice;
import penta.fuzz.Variables;

/**
 * Writes the definitions and control of one random program; {@link ValueWriter} writes the rest.
 * Now and then a value is not of the sort that was meant, which is what an optimiser must allow
 * for, and how programs come to fail.
 */
final class LamaWriter {
  private static final int FUNCTIONS = 3;
  private static final int DEEPEST = 4;

  private final Dice dice;
  private final boolean isNewer;
  private final Variables<Sort> variables;
  private final PatternWriter patterns;
  private final ValueWriter values;
  private final List<Signature> functions = new ArrayList<>();
  private int depth;

  private record Signature(String name, List<Sort> parameters, Sort result) {}

  LamaWriter(Dice dice, boolean isNewer, boolean hasLibrary) {
    this.dice = dice;
    this.isNewer = isNewer;
    this.variables = new Variables<>(dice);
    this.patterns = new PatternWriter(dice, variables);
    this.values = new ValueWriter(dice, this::expression, isNewer, hasLibrary);
    Sort.ALL.forEach(sort -> variables.add(sort.global, sort));
  }

  String program() {
    for (int i = 0; i < FUNCTIONS; i++) {
      functions.add(signature(i == 0 ? INTEGER : dice.pick(Sort.ALL)));
    }
    List<Signature> globals = List.copyOf(functions);
    return globals.stream().map(this::definition).collect(joining("\n", "", "\n"))
        + globals.stream().map(each -> shown(each.result(), call(each))).collect(joining())
        + dice.some(1, 2, "", () -> statement() + ";\n")
        + "show ([n, s, a, l, t, x, f (1)])\n";
  }

  private static String shown(Sort sort, String value) {
    return "show (" + value + (sort == FUNCTION ? " (2)" : "") + ");\n";
  }

  private Signature signature(Sort result) {
    Supplier<Sort> parameter = () -> dice.oneIn(2) ? INTEGER : dice.pick(Sort.ALL);
    return new Signature(
        dice.newName(), Stream.generate(parameter).limit(dice.below(4)).toList(), result);
  }

  private String definition(Signature function) {
    return "fun " + function.name() + " " + function(function.parameters(), function.result());
  }

  private String function(List<Sort> parameters, Sort result) {
    return variables.scope(
        () ->
            "(%s) {if (fuel := fuel - 1) > 0 then %s else %s fi}"
                .formatted(
                    parameters.stream().map(this::parameter).collect(joining(", ")),
                    expression(result),
                    leaf(result)));
  }

  private String parameter(Sort sort) {
    if (sort == Sort.ARRAY && dice.oneIn(4)) {
      return "[" + patterns.name(INTEGER) + ", _]";
    }
    return patterns.name(sort);
  }

  private String expression(Sort meant) {
    Sort sort = meant == DATA && !dice.oneIn(3) ? dice.pick(Sort.KINDS_OF_DATA) : meant;
    if (dice.below(DEEPEST) < depth - 1 || depth > DEEPEST) {
      return leaf(sort);
    }
    depth++;
    String text = sort == DATA || dice.oneIn(2) ? control(sort) : value(sort);
    depth--;
    return text;
  }

  private String value(Sort sort) {
    return sort == FUNCTION ? closure() : values.compound(sort);
  }

  private String leaf(Sort sort) {
    if (dice.oneIn(150)) {
      return variables.pick(DATA);
    }
    return dice.oneIn(3) ? values.literal(sort) : variables.pick(sort);
  }

  private String closure() {
    return switch (dice.below(4)) {
      case 0 -> "(eta " + values.literal(FUNCTION) + ")";
      case 1 -> localFunction(new Signature(dice.newName(), List.of(INTEGER), INTEGER), FUNCTION);
      default -> "(fun " + function(List.of(INTEGER), INTEGER) + ")";
    };
  }

  private String control(Sort sort) {
    return switch (dice.below(12)) {
      case 0, 1 -> conditional(() -> expression(sort));
      case 2 -> match(() -> expression(sort));
      case 3 -> dice.oneIn(2) ? table(sort) : match(() -> expression(sort));
      case 4 -> "(" + target(sort) + " := " + expression(sort) + ")";
      case 5, 6 -> variables.scope(() -> "(" + declaration() + expression(sort) + ")");
      case 7 -> localFunction(signature(sort), sort);
      case 8, 9 -> "(" + statement() + ";\n" + expression(sort) + ")";
      default -> {
        List<Signature> fitting = functions.stream().filter(each -> each.result() == sort).toList();
        yield fitting.isEmpty() ? leaf(sort) : call(dice.pickLate(fitting));
      }
    };
  }

  private String conditional(Supplier<String> branch) {
    Supplier<String> guarded = () -> expression(INTEGER) + " then " + branch.get();
    return "if " + dice.some(1, 2, "\nelif ", guarded) + " else " + branch.get() + " fi";
  }

  private String match(Supplier<String> body) {
    Supplier<String> branch = () -> patterns.pattern(2) + " -> " + body.get();
    return "case %s of\n%s%s esac"
        .formatted(
            expression(DATA),
            dice.some(1, 3, "\n| ", () -> variables.scope(branch)),
            dice.oneIn(25) ? "" : "\n| _ -> " + body.get());
  }

  private String table(Sort result) {
    Sort subject = dice.pick(List.of(INTEGER, Sort.STRING, Sort.TREE));
    StringBuilder text = new StringBuilder("case " + expression(subject) + " of ");
    for (int i = dice.between(3, 9); i >= 0; i--) {
      text.append(patterns.constant(subject, i)).append(" -> ").append(leaf(result)).append(" | ");
    }
    return text + "_ -> " + expression(result) + " esac";
  }

  private String target(Sort sort) {
    Supplier<String> variable = () -> variables.pickAssignable(sort);
    return switch (dice.below(10)) {
      case 0 -> conditional(variable);
      case 1 ->
          "case %s of 1 -> %s | _ -> %s esac".formatted(leaf(DATA), variable.get(), variable.get());
      default -> variable.get();
    };
  }

  private String declaration() {
    if (dice.oneIn(8)) {
      return "var " + patterns.name(INTEGER) + "; ";
    }
    Sort sort = dice.pick(Sort.ALL);
    String value = expression(sort);
    return isNewer && dice.oneIn(2)
        ? "let " + patterns.name(sort) + " = " + value + " in "
        : "var " + patterns.name(sort) + " = " + value + "; ";
  }

  /** Defines a function, which may call itself, and then calls it or gives it as a value. */
  private String localFunction(Signature function, Sort wanted) {
    functions.add(function);
    String definition = definition(function);
    String use =
        function.result() == wanted ? dice.some(1, 2, "; ", () -> call(function)) : function.name();
    functions.removeLast();
    return "(" + definition + "\n" + use + ")";
  }

  private String call(Signature function) {
    List<String> arguments = function.parameters().stream().map(this::expression).toList();
    if (arguments.size() > 1 && dice.oneIn(4)) {
      String others = String.join(", ", arguments.subList(1, arguments.size()));
      return "(" + arguments.getFirst() + ")." + function.name() + " (" + others + ")";
    }
    return function.name() + " (" + String.join(", ", arguments) + ")";
  }

  /** Writes something that is run for its effect, and need not have a value. */
  private String statement() {
    Sort sort = dice.pick(Sort.ALL);
    return switch (dice.below(depth < DEEPEST ? 9 : 6)) {
      case 0, 1 -> "show (" + expression(DATA) + ")";
      case 2 -> "write (" + expression(INTEGER) + ")";
      case 3, 4 -> target(sort) + " := " + expression(sort);
      case 5 -> values.store();
      case 6 -> "if " + expression(INTEGER) + " then " + nested() + " fi";
      default -> variables.scope(this::loop);
    };
  }

  private String nested() {
    depth++;
    String text = variables.scope(() -> (dice.oneIn(3) ? declaration() : "") + statement());
    depth--;
    return text;
  }

  private String loop() {
    String counter = variables.addFixed(dice.newName(), INTEGER);
    String template =
        dice.pick(
            List.of(
                "for var # = 0;, # < 3, # := # + 1 do @ od",
                "(var # = 3; while # := # - 1 do @ od)",
                "(var # = -1; do @ while (# := # + 2) < 4 od)"));
    return template.replace("#", counter).replace("@", nested());
  }
}
