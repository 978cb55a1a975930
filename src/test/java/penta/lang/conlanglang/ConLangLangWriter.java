package penta.lang.conlanglang;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penta.fuzz.Dice;
import penta.fuzz.Variables;

/** Writes the statements, blocks and functions of one random program. */
final class ConLangLangWriter {
  private static final int DEEPEST = 4;

  private final Dice dice;
  private final Variables<Sort> variables;
  private final ValueWriter values;
  private final List<Signature> functions = new ArrayList<>();
  private int depth;

  private record Signature(String name, List<Sort> parameters, Sort result) {}

  ConLangLangWriter(Dice dice) {
    this.dice = dice;
    this.variables = new Variables<>(dice);
    this.values = new ValueWriter(dice, this);
  }

  String program() {
    return "$Entry entry = { count = 1; form = 'ta'; marks = <int>[2]; };\n"
        + dice.some(8, 12, "", this::statement)
        + variables.all().stream().map(each -> each.sort().print(each.name())).collect(joining());
  }

  String expression(Sort sort) {
    if (dice.below(DEEPEST) < depth) {
      return leaf(sort);
    }
    depth++;
    String text = dice.oneIn(3) ? control(sort) : values.compound(sort);
    depth--;
    return text;
  }

  /** Writes a function literal. */
  String function(Sort result, List<Sort> parameters) {
    return variables.scope(
        () ->
            "<%s:%s>{ if:%2$s (fuel()) %s else { %s; }; }"
                .formatted(
                    parameters.stream().map(this::parameter).collect(joining(", ")),
                    result.spelling,
                    block(result),
                    leaf(result)));
  }

  private String parameter(Sort sort) {
    return sort.spelling + " " + variables.add(dice.newName(), sort);
  }

  private String leaf(Sort sort) {
    return variables.has(sort) && !dice.oneIn(4) ? variables.pick(sort) : values.literal(sort);
  }

  private String control(Sort sort) {
    List<Signature> fitting = functions.stream().filter(each -> each.result() == sort).toList();
    if (!fitting.isEmpty() && dice.oneIn(2)) {
      return call(dice.pickLate(fitting));
    }
    String type = ":" + sort.spelling + " (";
    return switch (dice.below(5)) {
      case 0 -> {
        Sort subject = dice.pick(Sort.ORDERED);
        String arms = dice.some(1, 4, " ", () -> leaf(subject) + " " + block(sort));
        yield "match" + type + expression(subject) + ") byvalue { " + arms + otherwise(sort);
      }
      case 1 -> {
        String arm = dice.word("Noun Verb") + " " + block(sort);
        yield "match" + type + expression(Sort.NOUN) + ") bytype { " + arm + otherwise(sort);
      }
      default -> "if" + type + expression(Sort.BOOL) + ") " + block(sort) + " else " + block(sort);
    };
  }

  private String otherwise(Sort sort) {
    return " default " + block(sort) + " }";
  }

  private String call(Signature function) {
    return function.parameters().stream()
        .map(this::expression)
        .collect(joining(", ", function.name() + "(", ")"));
  }

  private String block(Sort sort) {
    return block(sort, "");
  }

  private String block(Sort sort, String opening) {
    int outerFunctions = functions.size();
    depth++;
    Supplier<String> statements = () -> dice.some(0, depth < DEEPEST ? 2 : 0, "", this::statement);
    String text =
        variables.scope(() -> "{ " + opening + statements.get() + expression(sort) + "; }");
    depth--;
    functions.subList(outerFunctions, functions.size()).clear();
    return text;
  }

  private String statement() {
    Sort sort = dice.oneIn(3) ? Sort.INT : dice.pick(Sort.ALL);
    return switch (dice.below(10)) {
      case 0, 1 -> declaration(sort, expression(sort));
      case 2, 3, 4 -> update(sort);
      case 5 -> definition(sort);
      case 6 -> loop(sort);
      case 7 -> record();
      default -> sort.print(expression(sort));
    };
  }

  private String declaration(Sort sort, String value) {
    String type = dice.oneIn(4) ? sort.spelling + " " : "";
    return type + variables.add(dice.newName(), sort) + " = " + value + ";\n";
  }

  private String update(Sort sort) {
    boolean exists =
        variables.all().stream().anyMatch(each -> each.isAssignable() && each.sort() == sort);
    return exists
        ? variables.pickAssignable(sort) + " = " + expression(sort) + ";\n"
        : declaration(sort, expression(sort));
  }

  private String definition(Sort result) {
    List<Sort> parameters =
        Stream.generate(() -> dice.pick(Sort.ALL)).limit(dice.below(3)).toList();
    Signature function = new Signature(dice.newName(), parameters, result);
    functions.add(function);
    return function.name()
        + " = "
        + function(result, parameters)
        + ";\n"
        + result.print(call(function));
  }

  private String loop(Sort sort) {
    String counter = variables.addFixed(dice.newName(), Sort.INT);
    String body = block(sort, counter + " = " + counter + " + 1; ");
    String loop = "dowhile:%s (%s < %d) %s".formatted(sort.spelling, counter, dice.below(4), body);
    return counter + " = 0;\n" + declaration(sort, loop);
  }

  private String record() {
    List<String> children =
        List.of(
            "form = " + expression(Sort.STRING) + ";",
            "count = " + expression(Sort.INT) + ";",
            "marks = " + expression(Sort.INTS) + ";");
    String name = variables.add(dice.newName(), Sort.ENTRY);
    return "$Entry " + name + " = { " + String.join(" ", dice.shuffled(children)) + " };\n";
  }
}
