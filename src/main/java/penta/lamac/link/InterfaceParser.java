package penta.lamac.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import penta.lamac.link.InterfaceFile.Export;
import penta.lang.lama.syntax.Associativity;
import penta.lang.lama.syntax.ExportedOperator;
import penta.lang.lama.syntax.Placement;
import penta.lang.lama.unit.ExternalNames;
import penta.lang.support.Characters;

/** Reads the records of an {@link InterfaceFile}, which may come in any order. */
final class InterfaceParser {
  /** The operators that every unit has, and that none can export. */
  private static final Set<String> BUILT_IN =
      Set.of(":=", ":", "!!", "&&", "<", "<=", ">", ">=", "!=", "==", "-", "+", "%", "/", "*");

  private final String text;
  private int next;

  private final Set<String> imports = new LinkedHashSet<>();
  private final Set<Export> exports = new LinkedHashSet<>();
  private final List<ExportedOperator> operators = new ArrayList<>();
  private final Map<String, String> spellingsByFunction = new HashMap<>();

  InterfaceParser(String text) {
    this.text = text;
  }

  /** {@code record*} */
  InterfaceFile file() throws MalformedFile {
    while (skipBlanks() < text.length()) {
      record();
    }
    return new InterfaceFile(
        List.copyOf(imports), exports.stream().map(this::spelt).toList(), List.copyOf(operators));
  }

  /** {@code ( "I" "," UNIT | ( "V" | "F" ) "," NAME | operator ) ";"} */
  private void record() throws MalformedFile {
    String kind = take(Characters::isLetter);
    switch (kind) {
      case "I" -> imports.add(name(Characters::isUpper, "the name of a unit"));
      case "V", "F" ->
          exports.add(new Export(name(Characters::isLower, "a name"), kind.equals("F")));
      default -> operator(associativity(kind));
    }
    expect(';');
  }

  /** {@code ( "L" | "R" | "N" ) "," STRING "," ( "T" | "A" | "B" ) "," STRING} */
  private void operator(Associativity associativity) throws MalformedFile {
    String spelling = spelling();
    if (BUILT_IN.contains(spelling)) {
      throw expected("an operator that is not built in");
    }
    Placement placement = placement();
    operators.add(new ExportedOperator(spelling, associativity, placement, anchor()));
    spellingsByFunction.put(ExternalNames.of(spelling), spelling);
  }

  private Associativity associativity(String letter) throws MalformedFile {
    for (Associativity associativity : Associativity.values()) {
      if (InterfaceFile.letterOf(associativity).equals(letter)) {
        return associativity;
      }
    }
    throw expected("a record");
  }

  private Placement placement() throws MalformedFile {
    expect(',');
    String letter = take(Characters::isLetter);
    for (Placement placement : Placement.values()) {
      if (InterfaceFile.letterOf(placement).equals(letter)) {
        return placement;
      }
    }
    throw expected("`T`, `A` or `B`");
  }

  private String anchor() throws MalformedFile {
    String anchor = spelling();
    if (BUILT_IN.contains(anchor) || spellingsByFunction.containsKey(ExternalNames.of(anchor))) {
      return anchor;
    }
    // This is how version 1.30 of the original names the level of the comparisons.
    if (anchor.equals("=")) {
      return "==";
    }
    throw expected("a built-in operator, or one of an earlier record,");
  }

  private String spelling() throws MalformedFile {
    expect(',');
    expect('"');
    String spelling = take(c -> c > ' ' && c <= '~' && c != '"' && !isWordCharacter(c));
    if (spelling.isEmpty()) {
      throw expected("an operator");
    }
    expect('"');
    return spelling;
  }

  private String name(IntPredicate isFirst, String description) throws MalformedFile {
    expect(',');
    String name = take(InterfaceParser::isWordCharacter);
    if (name.isEmpty() || !isFirst.test(name.charAt(0))) {
      throw expected(description);
    }
    return name;
  }

  private static boolean isWordCharacter(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }

  private Export spelt(Export export) {
    String name = spellingsByFunction.getOrDefault(export.name(), export.name());
    return export.isFunction() ? new Export(name, true) : export;
  }

  private void expect(char punctuation) throws MalformedFile {
    int start = next;
    if (skipBlanks() == text.length() || text.charAt(next) != punctuation) {
      next = start;
      throw expected("`" + punctuation + "`");
    }
    next++;
  }

  private String take(IntPredicate belongs) {
    int start = skipBlanks();
    while (next < text.length() && belongs.test(text.charAt(next))) {
      next++;
    }
    return text.substring(start, next);
  }

  private int skipBlanks() {
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return next;
  }

  private MalformedFile expected(String wanted) {
    long line = 1 + text.chars().limit(next).filter(c -> c == '\n').count();
    return new MalformedFile("expected " + wanted + " on line " + line);
  }
}
