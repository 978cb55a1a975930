package penta.lang.funk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a well-typed program that copies, changes, captures and prints arrays and functions, in
 * and out of blocks. It always ends: each function takes {@code fuel}, and passes on one less.
 */
final class RandomProgram {
  private static final int GLOBAL_FUNCTIONS = 3;
  private static final int DEEPEST = 3;

  /** The types in use. Every array has two elements. */
  private enum Sort {
    INT("int"),
    ROW("[]int"),
    GRID("[][]int"),
    COUNTER("func(int, int) int"),
    COUNTERS("[]func(int, int) int"),
    EDITOR("func(int, []int, []int) []int"),
    DRIVER("func(int, func(int, int) int, int) int");

    private final String spelling;

    Sort(String spelling) {
      this.spelling = spelling;
    }

    Optional<Sort> element() {
      return Optional.ofNullable(Map.of(ROW, INT, GRID, ROW, COUNTERS, COUNTER).get(this));
    }

    List<Sort> parameters() {
      return switch (this) {
        case COUNTER -> List.of(INT);
        case EDITOR -> List.of(ROW, ROW);
        case DRIVER -> List.of(COUNTER, INT);
        default -> List.of();
      };
    }

    Sort result() {
      return this == EDITOR ? ROW : INT;
    }

    boolean isPrintable() {
      return this == INT || this == ROW || this == GRID;
    }
  }

  private static final List<Sort> FUNCTIONS = List.of(Sort.COUNTER, Sort.EDITOR, Sort.DRIVER);

  private record Path(String text, Sort sort, boolean isAssignable) {}

  private final Random random;
  private final List<Path> visible = new ArrayList<>();
  private int names;
  private int depth;

  private RandomProgram(long seed) {
    random = new Random(seed);
  }

  static String generate(long seed) {
    return new RandomProgram(seed).program();
  }

  private String program() {
    StringBuilder text = new StringBuilder("var n = 1\nvar row = []int{2, 3}\n");
    text.append("var grid = async { return [][]int{[]int{4, 5}, []int{6, 7}} }\n");
    visible.add(new Path("n", Sort.INT, true));
    visible.add(new Path("row", Sort.ROW, true));
    visible.add(new Path("grid", Sort.GRID, true));
    List<Path> functions = new ArrayList<>();
    for (int i = 0; i < GLOBAL_FUNCTIONS; i++) {
      functions.add(new Path(newName(), FUNCTIONS.get(i), false));
    }
    visible.addAll(functions);
    for (Path function : functions) {
      text.append("func ").append(function.text()).append(function(function.sort())).append('\n');
    }
    return text + "func main() {\nfuel := 3\n" + statements(14) + printAll() + "}\n";
  }

  private String printAll() {
    return visible.stream()
        .filter(path -> path.sort().isPrintable())
        .map(path -> "print(" + path.text() + ", ' ')\n")
        .collect(Collectors.joining());
  }

  private String function(Sort sort) {
    StringBuilder header = new StringBuilder("(fuel int");
    List<Path> parameters = new ArrayList<>();
    for (Sort parameter : sort.parameters()) {
      parameters.add(new Path(newName(), parameter, true));
      header.append(", " + parameters.getLast().text() + " " + parameter.spelling);
    }
    String withoutFuel = "if fuel <= 0 { return " + parameters.getLast().text() + " }\n";
    header.append(") " + sort.result().spelling);
    return header
        + block(
            () -> {
              visible.addAll(parameters);
              return withoutFuel + body(sort.result());
            });
  }

  private String body(Sort result) {
    return statements(1 + random.nextInt(4)) + "return " + value(result) + "\n";
  }

  private String block(Supplier<String> content) {
    int outer = visible.size();
    depth++;
    String text = " {\n" + content.get() + "}";
    depth--;
    visible.subList(outer, visible.size()).clear();
    return text;
  }

  private String statements(int count) {
    return IntStream.range(0, count)
        .mapToObj(_ -> statement() + "\n")
        .collect(Collectors.joining());
  }

  private String statement() {
    return switch (random.nextInt(depth < DEEPEST ? 12 : 9)) {
      case 0, 1 -> declaration();
      case 2, 3, 4, 5 -> assignment(1);
      case 6 -> assignment(2);
      case 7 -> "print(" + value(Sort.ROW) + ", " + value(Sort.INT) + ", " + path(Sort.GRID) + ")";
      case 8 -> call(pick(FUNCTIONS));
      case 9 ->
          "if " + condition() + block(() -> statements(2)) + " else" + block(this::statementLine);
      default -> loop();
    };
  }

  private String statementLine() {
    return statements(1);
  }

  private String condition() {
    return value(Sort.INT) + " % 3 == 0";
  }

  private String loop() {
    String i = newName();
    String header = "for " + i + " := 0; " + i + " < 2; " + i + " = " + i + " + 1";
    return header
        + block(() -> statements(1) + "if " + condition() + " { break }\n" + statements(1));
  }

  private String declaration() {
    Sort sort = pick(List.of(Sort.values()));
    String name = newName();
    boolean isRecursive = FUNCTIONS.contains(sort) && depth < DEEPEST && random.nextBoolean();
    String value;
    if (isRecursive) {
      visible.add(new Path(name, sort, false));
      value = "func" + function(sort);
      visible.removeLast();
    } else {
      value = rightSide(sort);
    }
    visible.add(new Path(name, sort, true));
    return name + " := " + value;
  }

  private String assignment(int count) {
    List<String> targets = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Path target = pick(paths().stream().filter(Path::isAssignable).toList());
      targets.add(indexed(target));
      values.add(rightSide(target.sort()));
    }
    return String.join(", ", targets) + " = " + String.join(", ", values);
  }

  private String rightSide(Sort sort) {
    return depth < DEEPEST && random.nextInt(4) == 0 ? async(sort) : value(sort);
  }

  private String async(Sort sort) {
    return "async" + block(() -> body(sort));
  }

  private String value(Sort sort) {
    if (depth >= DEEPEST || random.nextInt(5) < 2) {
      return path(sort);
    }
    depth++;
    String text = random.nextInt(20) == 0 ? async(sort) : compound(sort);
    depth--;
    return text;
  }

  private String compound(Sort sort) {
    return switch (sort) {
      case INT ->
          switch (random.nextInt(6)) {
            case 0 -> call(Sort.COUNTER);
            case 1 -> call(Sort.DRIVER);
            case 2 -> "len(" + value(Sort.ROW) + ")";
            case 3 -> value(Sort.ROW) + "[1]";
            default -> "(" + value(sort) + " * 3 + " + random.nextInt(100) + ")";
          };
      case ROW -> random.nextInt(3) == 0 ? array(sort) : call(Sort.EDITOR);
      case GRID, COUNTERS -> array(sort);
      case COUNTER, EDITOR, DRIVER -> "func" + function(sort);
    };
  }

  private String array(Sort sort) {
    Sort element = sort.element().orElseThrow();
    return sort.spelling + "{" + value(element) + ", " + value(element) + "}";
  }

  private String call(Sort function) {
    return function.parameters().stream()
        .map(this::value)
        .collect(Collectors.joining(", ", path(function) + "(fuel - 1, ", ")"));
  }

  /** Prefers the latest names, so that what was just assigned is used. */
  private String path(Sort sort) {
    List<Path> paths = paths().stream().filter(path -> path.sort() == sort).toList();
    if (paths.isEmpty()) {
      return array(sort);
    }
    return indexed(paths.get(Math.max(random.nextInt(paths.size()), random.nextInt(paths.size()))));
  }

  /** Returns the visible names and their elements, with {@code #} for each index. */
  private List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (Path variable : visible) {
      paths.add(variable);
      while (paths.getLast().sort().element().isPresent()) {
        Path array = paths.getLast();
        paths.add(new Path(array.text() + "[#]", array.sort().element().get(), true));
      }
    }
    return paths;
  }

  private String indexed(Path path) {
    String text = path.text();
    while (text.contains("#")) {
      text = text.replaceFirst("#", index());
    }
    return text;
  }

  /** Now and then an index is out of range, and so the order of failures is tried too. */
  private String index() {
    if (random.nextInt(400) == 0) {
      return "2";
    }
    return random.nextInt(6) == 0 ? value(Sort.INT) + " % 2" : "" + random.nextInt(2);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String newName() {
    return "v" + names++;
  }
}
