package penta.lang.lama.unit;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.syntax.Associativity;
import penta.lang.lama.syntax.ExportedOperator;
import penta.lang.lama.syntax.Placement;

/**
 * The form in which the build stores the interface of a library unit. It has one record a line:
 *
 * <pre>
 * import List
 * var listMap
 * fun map 2
 * operator +++ LEFT AT +
 * </pre>
 */
final class InterfaceText {
  private InterfaceText() {}

  static String write(UnitInterface unit) {
    StringBuilder text = new StringBuilder();
    for (UnitId imported : unit.imports()) {
      line(text, "import", imported.name());
    }
    for (UnitInterface.Member member : unit.members()) {
      switch (member) {
        case UnitInterface.Variable(var name) -> line(text, "var", name);
        case UnitInterface.Function(var name, var arity) ->
            line(text, "fun", name, Integer.toString(arity));
      }
    }
    for (ExportedOperator operator : unit.operators()) {
      String associativity = operator.associativity().name();
      String placement = operator.placement().name();
      line(text, "operator", operator.spelling(), associativity, placement, operator.anchor());
    }
    return text.toString();
  }

  static UnitInterface read(UnitId id, String text) {
    List<UnitId> imports = new ArrayList<>();
    List<UnitInterface.Member> members = new ArrayList<>();
    List<ExportedOperator> operators = new ArrayList<>();
    // A one-character separator is split without a regular expression.
    for (String line : text.strip().split("\n", -1)) {
      String[] words = line.split(" ", -1);
      switch (words[0]) {
        case "import" -> imports.add(UnitId.ofLibrary(words[1]));
        case "var" -> members.add(new UnitInterface.Variable(words[1]));
        case "fun" -> members.add(new UnitInterface.Function(words[1], Integer.parseInt(words[2])));
        case "operator" ->
            operators.add(
                new ExportedOperator(
                    words[1],
                    Associativity.valueOf(words[2]),
                    Placement.valueOf(words[3]),
                    words[4]));
        default -> throw new IllegalArgumentException("not a record of an interface: " + line);
      }
    }
    return new UnitInterface(id, imports, members, operators);
  }

  private static void line(StringBuilder text, String... words) {
    text.append(String.join(" ", words)).append('\n');
  }
}
