package penta.lang.lama;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Writes random Lama programs that end. Most values are integers, but any variable, argument or
 * result may turn out to be something else, which is what the optimiser must get right.
 */
final class RandomPrograms {
  private static final int FUNCTIONS = 4;
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "%", "<", ">=", "==", "!=", "&&", "!!");
  private static final List<String> PATTERNS =
      List.of("0", "1", "2", "-1", "#val", "#box", "\"s\"", "[_]", "A (0)", "A (_)", "_ : _");

  private final Random random;
  private final List<String> variables = new ArrayList<>(List.of("g", "h"));
  private int names;

  RandomPrograms(long seed) {
    random = new Random(seed);
  }

  String program() {
    StringJoiner text = new StringJoiner("\n");
    text.add("var g = 1, h = 2, fuel = 60;");
    text.add("fun number (x) {case x of #val -> x | _ -> x.length esac}");
    text.add("fun show (x) {case x of #val -> write (x) | _ -> write (x.kindOf) esac; x}");
    for (int i = 0; i < FUNCTIONS; i++) {
      String body = with("a", () -> with("b", () -> expression(4)));
      text.add("fun f" + i + " (a, b) {if (fuel := fuel - 1) > 0 then " + body + " else b fi}");
    }
    text.add("show (f0 (3, 4)); show (" + expression(4) + "); show (g); show (h)");
    return text.toString();
  }

  private String expression(int depth) {
    if (depth == 0) {
      return leaf();
    }
    Supplier<String> part = () -> expression(random.nextInt(depth));
    String name = "v" + names++;
    Supplier<String> inner = () -> with(name, () -> expression(depth - 1));
    return switch (random.nextInt(14)) {
      case 0, 1, 2 -> "(%s %s %s)".formatted(number(part), pick(OPERATORS), number(part));
      case 3 -> "if %s then %s else %s fi".formatted(part.get(), part.get(), part.get());
      case 4 -> "(%s := %s)".formatted(pick(variables), part.get());
      case 5 -> "(var %s = %s; %s)".formatted(name, part.get(), inner.get());
      case 6, 7 -> "f%s (%s, %s)".formatted(random.nextInt(FUNCTIONS), part.get(), part.get());
      case 8 -> "(show (%s); %s)".formatted(part.get(), part.get());
      case 9 -> "(fun (%s) {%s}) (%s)".formatted(name, inner.get(), part.get());
      case 10 -> "(fun local (%s) {%s} local (%s))".formatted(name, inner.get(), leaf());
      case 11 -> "(for var i;, i < 3, i := i + 1 do %s od; %s)".formatted(part.get(), leaf());
      case 12 -> "(if %s then %s else g fi := %s)".formatted(leaf(), pick(variables), part.get());
      default ->
          "case %s of %s%s -> %s esac".formatted(part.get(), branches(part), name, inner.get());
    };
  }

  private String branches(Supplier<String> body) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(6); count > 0; count--) {
      text.append(pick(PATTERNS)).append(" -> ").append(body.get()).append(" | ");
    }
    return text.toString();
  }

  private String number(Supplier<String> operand) {
    return random.nextInt(3) == 0 ? "number (" + operand.get() + ")" : operand.get();
  }

  private String leaf() {
    return switch (random.nextInt(20)) {
      case 0 -> pick(List.of("\"s\"", "[1]", "A (0)", "{1}"));
      case 1 -> pick(List.of("1073741823", "(-1073741824)", "(-1)", "0"));
      case 2, 3, 4, 5, 6, 7 -> Integer.toString(1 + random.nextInt(9));
      default -> pick(variables);
    };
  }

  private String with(String variable, Supplier<String> body) {
    variables.add(variable);
    String text = body.get();
    variables.removeLast();
    return text;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
