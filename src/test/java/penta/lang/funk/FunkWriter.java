package penta.lang.funk;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import penta.fuzz.Dice;
import penta.fuzz.Variables;
import penta.fuzz.Variables.Variable;

/**
 * Writes a program that copies, changes, captures and prints arrays and functions, in and out of
 * blocks. It always ends: each function takes {@code fuel}, and passes on one less.
 */
final class FunkWriter {
  private static final int GLOBAL_FUNCTIONS = 2;
  private static final int DEEPEST = 3;

  private final Dice dice;
  private final Variables<Sort> variables;
  private final ScalarWriter scalars;
  private int depth;

  FunkWriter(Dice dice) {
    this.dice = dice;
    this.variables = new Variables<>(dice);
    this.scalars = new ScalarWriter(dice, this::value);
  }

  String program() {
    StringBuilder text = new StringBuilder("var n = 1\nvar row = []int{2, 3}\n");
    text.append("var grid = async { return [][]int{[]int{4, 5}, []int{6, 7}} }\n");
    variables.add("n", Sort.INT);
    variables.add("row", Sort.ROW);
    variables.add("grid", Sort.GRID);
    List<Sort> sorts = dice.shuffled(Sort.FUNCTIONS).subList(0, GLOBAL_FUNCTIONS);
    sorts.forEach(sort -> variables.addFixed(sort.name(), sort));
    sorts.forEach(sort -> text.append("func " + sort.name() + function(sort) + "\n"));
    return text + "func main() {\nfuel := 3\n" + statements(8) + printAll() + "}\n";
  }

  private String printAll() {
    return variables.all().stream()
        .filter(each -> each.sort().isPrintable())
        .map(each -> "print(" + each.name() + ", ' ')\n")
        .collect(joining());
  }

  private String function(Sort sort) {
    return variables.scope(
        () -> {
          StringBuilder header = new StringBuilder("(fuel int");
          String last = "";
          for (Sort parameter : sort.parameters()) {
            last = variables.add(dice.newName(), parameter);
            header.append(", " + last + " " + parameter.spelling);
          }
          String withoutFuel = "if fuel <= 0 { return " + last + " }\n";
          return header
              + ") "
              + sort.result().spelling
              + block(() -> withoutFuel + body(sort.result()));
        });
  }

  private String body(Sort result) {
    return statements(dice.between(1, 3)) + "return " + value(result) + "\n";
  }

  private String block(Supplier<String> content) {
    depth++;
    String text = " {\n" + variables.scope(content) + "}";
    depth--;
    return text;
  }

  private String statements(int count) {
    return dice.some(count, count, "", () -> statement() + "\n");
  }

  private String statement() {
    return switch (dice.below(depth < DEEPEST ? 12 : 10)) {
      case 0, 1, 2 -> declaration();
      case 3, 4, 5 -> assignment(1);
      case 6 -> update();
      case 7 -> assignment(2);
      case 8 ->
          "print(" + value(Sort.ROW) + ", " + value(printable()) + ", " + path(Sort.GRID) + ")";
      case 9 -> call(dice.pick(Sort.FUNCTIONS), () -> assignment(1));
      case 10 -> dice.some(1, 2, " else ", this::branch) + " else" + block(() -> statements(1));
      default -> loop();
    };
  }

  private String branch() {
    return "if " + condition() + block(() -> statements(1));
  }

  private Sort printable() {
    return dice.pick(Sort.ALL.stream().filter(Sort::isPrintable).toList());
  }

  private String condition() {
    return dice.oneIn(2) ? value(Sort.BOOL) : value(Sort.INT) + " % 3 == 0";
  }

  private String loop() {
    String counter = dice.newName();
    String test =
        dice.pick(List.of("; # < 2; ", "; # <= 1; ", "; # < len(row); ")).replace("#", counter);
    return "for %s := 0%s%1$s = %1$s + 1".formatted(counter, test)
        + block(
            () -> {
              variables.addFixed(counter, Sort.INT);
              return statements(1) + "if " + condition() + " { break }\n" + statements(1);
            });
  }

  private String declaration() {
    Sort sort = dice.pick(Sort.ALL);
    String name = dice.newName();
    String text;
    if (Sort.FUNCTIONS.contains(sort) && depth < DEEPEST && dice.oneIn(2)) {
      text = variables.scope(() -> variables.addFixed(name, sort) + " := func" + function(sort));
    } else if (sort.isPrintable() && dice.oneIn(4)) {
      text = "var " + name + " " + sort.withSizes() + (dice.oneIn(2) ? "" : " = " + value(sort));
    } else {
      text = name + " := " + rightSide(sort);
    }
    variables.add(name, sort);
    return text;
  }

  private String assignment(int count) {
    List<String> targets = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Variable<Sort> target = dice.pick(paths().stream().filter(Variable::isAssignable).toList());
      targets.add(indexed(target));
      values.add(rightSide(target.sort()));
    }
    return String.join(", ", targets) + " = " + String.join(", ", values);
  }

  /** Passes a row to the call whose result replaces it, which may then change it in place. */
  private String update() {
    List<Variable<Sort>> rows = pathsTo(Sort.ROW).stream().filter(Variable::isAssignable).toList();
    if (rows.isEmpty() || pathsTo(Sort.EDITOR).isEmpty()) {
      return assignment(1);
    }
    String row = indexed(dice.pick(rows));
    String rowsGiven = dice.oneIn(2) ? row + ", " + value(Sort.ROW) : value(Sort.ROW) + ", " + row;
    return row + " = " + path(Sort.EDITOR) + "(fuel - 1, " + rowsGiven + ")";
  }

  private String rightSide(Sort sort) {
    return depth < DEEPEST && dice.oneIn(4) ? async(sort) : value(sort);
  }

  private String async(Sort sort) {
    return "async" + block(() -> body(sort));
  }

  private String value(Sort sort) {
    if (depth >= DEEPEST || dice.below(5) < 2) {
      return path(sort);
    }
    depth++;
    String text = dice.oneIn(20) ? async(sort) : compound(sort);
    depth--;
    return text;
  }

  private String compound(Sort sort) {
    return switch (sort) {
      case INT ->
          dice.oneIn(3)
              ? call(dice.oneIn(2) ? Sort.COUNTER : Sort.DRIVER, () -> scalars.compound(sort))
              : scalars.compound(sort);
      case DOUBLE ->
          dice.oneIn(4) ? call(Sort.SCALER, () -> scalars.compound(sort)) : scalars.compound(sort);
      case BOOL, CHAR -> scalars.compound(sort);
      case ROW -> dice.oneIn(3) ? array(sort) : call(Sort.EDITOR, () -> array(sort));
      case GRID, REALS, FLAGS, TEXT, COUNTERS -> array(sort);
      case COUNTER, SCALER, EDITOR, DRIVER -> "func" + function(sort);
    };
  }

  private String array(Sort sort) {
    Sort element = sort.element().orElseThrow();
    if (element.isPrintable() && element.element().isEmpty() && dice.oneIn(5)) {
      return sort == Sort.TEXT ? "\"o\\n\"" : sort.withSizes() + "{" + value(element) + "}";
    }
    return sort.spelling + "{" + value(element) + ", " + value(element) + "}";
  }

  private String call(Sort function, Supplier<String> ifThereIsNone) {
    if (pathsTo(function).isEmpty()) {
      return ifThereIsNone.get();
    }
    return function.parameters().stream()
        .map(this::value)
        .collect(joining(", ", path(function) + "(fuel - 1, ", ")"));
  }

  private String path(Sort sort) {
    List<Variable<Sort>> paths = pathsTo(sort);
    if (!paths.isEmpty()) {
      return indexed(dice.pickLate(paths));
    }
    if (Sort.FUNCTIONS.contains(sort)) {
      return trivialFunction(sort);
    }
    return sort.element().isPresent() ? array(sort) : scalars.literal(sort);
  }

  private String trivialFunction(Sort sort) {
    String name = dice.newName();
    String others =
        sort.parameters().subList(0, sort.parameters().size() - 1).stream()
            .map(each -> dice.newName() + " " + each.spelling + ", ")
            .collect(joining());
    return "func(fuel int, %s%s %s) %3$s { return %2$s }"
        .formatted(others, name, sort.result().spelling);
  }

  private List<Variable<Sort>> pathsTo(Sort sort) {
    return paths().stream().filter(path -> path.sort() == sort).toList();
  }

  /** Returns the visible names and their elements, with {@code #} for each index. */
  private List<Variable<Sort>> paths() {
    List<Variable<Sort>> paths = new ArrayList<>();
    for (Variable<Sort> variable : variables.all()) {
      paths.add(variable);
      while (paths.getLast().sort().element().isPresent()) {
        Variable<Sort> array = paths.getLast();
        paths.add(new Variable<>(array.name() + "[#]", array.sort().element().get(), true));
      }
    }
    return paths;
  }

  private String indexed(Variable<Sort> path) {
    String text = path.name();
    while (text.contains("#")) {
      text = text.replaceFirst("#", Matcher.quoteReplacement(index()));
    }
    return text;
  }

  /** Now and then an index is out of range, and so the order of failures is tried too. */
  private String index() {
    if (dice.oneIn(300)) {
      return "2";
    }
    return dice.oneIn(6) ? value(Sort.INT) + " % 2" : dice.word("0 1");
  }
}
