package penta.lamac.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.syntax.Associativity;
import penta.lang.lama.syntax.ExportedOperator;
import penta.lang.lama.syntax.Placement;
import penta.lang.lama.unit.ExternalNames;
import penta.lang.lama.unit.UnitInterface;

/**
 * The contents of a {@code .i} file, in the format of the original compiler. It tells less than a
 * {@link UnitInterface}: not how many parameters a function has, nor where an import was found.
 *
 * @param imports each once
 */
public record InterfaceFile(
    List<String> imports, List<Export> exports, List<ExportedOperator> operators) {

  /** A public name. That of an operator is its spelling. */
  public record Export(String name, boolean isFunction) {
    static Export of(UnitInterface.Member member) {
      return new Export(member.name(), member instanceof UnitInterface.Function);
    }
  }

  public static InterfaceFile of(UnitInterface unit) {
    return new InterfaceFile(
        unit.imports().stream().map(UnitId::name).distinct().toList(),
        unit.members().stream().map(Export::of).toList(),
        unit.operators());
  }

  public static InterfaceFile read(byte[] bytes) throws MalformedFile {
    return new InterfaceParser(new String(bytes, UTF_8)).file();
  }

  public byte[] toBytes() {
    StringBuilder text = new StringBuilder();
    for (String unit : imports) {
      line(text, "I", unit);
    }
    for (Export export : exports) {
      line(text, export.isFunction() ? "F" : "V", ExternalNames.of(export.name()));
    }
    for (ExportedOperator operator : operators) {
      line(
          text,
          letterOf(operator.associativity()),
          '"' + operator.spelling() + '"',
          letterOf(operator.placement()),
          '"' + operator.anchor() + '"');
    }
    return text.toString().getBytes(UTF_8);
  }

  /** Tells whether two files say the same, in whatever order they name things. */
  boolean agreesWith(InterfaceFile other) {
    return Set.copyOf(imports).equals(Set.copyOf(other.imports))
        && Set.copyOf(exports).equals(Set.copyOf(other.exports))
        && operators.equals(other.operators);
  }

  /** Returns the interface of a unit, given the arity of each of its {@link #exports}. */
  UnitInterface toUnit(UnitId id, List<Integer> arities) {
    List<UnitInterface.Member> members = new ArrayList<>();
    for (Export export : exports) {
      members.add(
          export.isFunction()
              ? new UnitInterface.Function(export.name(), arities.get(members.size()))
              : new UnitInterface.Variable(export.name()));
    }
    return new UnitInterface(id, List.of(), members, operators);
  }

  static String letterOf(Associativity associativity) {
    return switch (associativity) {
      case LEFT -> "L";
      case RIGHT -> "R";
      case NONE -> "N";
    };
  }

  static String letterOf(Placement placement) {
    return switch (placement) {
      case AT -> "T";
      case AFTER -> "A";
      case BEFORE -> "B";
    };
  }

  private static void line(StringBuilder text, String... fields) {
    text.append(String.join(",", fields)).append(";\n");
  }
}
