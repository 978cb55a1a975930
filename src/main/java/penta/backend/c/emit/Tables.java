package penta.backend.c.emit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import penta.ir.Convention;
import penta.ir.Linkage;
import penta.ir.Symbol;
import penta.ir.Type;

/** The constants and imports that a unit's functions mention, each defined once. */
final class Tables {
  /** As {@code PT_MOST_DIRECT} of {@code closure.h}: more arguments travel in an array. */
  static final int MOST_DIRECT_ARGUMENTS = 6;

  private final Names names;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<String, Integer> byteStrings = new LinkedHashMap<>();
  private final Map<Symbol, Convention> codes = new LinkedHashMap<>();
  private final Map<String, Symbol> imports = new LinkedHashMap<>();
  private final SortedSet<String> importedUnits = new TreeSet<>();

  Tables(Names names) {
    this.names = names;
  }

  /** Declares a function, or with {@code (*const NAME)} as its name a pointer to it. */
  static String declaration(Symbol function, String name) {
    List<String> parameters = new ArrayList<>(List.of("Frame *"));
    for (Type parameter : function.parameters()) {
      parameters.add(Literals.type(parameter));
    }
    return Literals.type(function.result())
        + " "
        + name
        + "("
        + String.join(", ", parameters)
        + ")";
  }

  String text(String text) {
    return "&Texts[" + texts.computeIfAbsent(text, _ -> texts.size()) + "]";
  }

  /** Returns an object outside the heap, which holds a byte for each character. */
  String bytes(String bytes) {
    return "((Value) &Bytes" + byteStrings.computeIfAbsent(bytes, _ -> byteStrings.size()) + ")";
  }

  String code(Symbol function, Convention convention) {
    codes.put(function, convention);
    return "&Code_" + names.of(function);
  }

  String callee(Symbol function) {
    String name = names.of(function);
    if (function.linkage() instanceof Linkage.Imported(String unit, _)) {
      imports.put(name, function);
      importedUnits.add(Names.escape(unit));
    }
    return name;
  }

  /** Returns the {@linkplain Names#escape escaped} names of the units that are called. */
  SortedSet<String> importedUnits() {
    return importedUnits;
  }

  /** The unit's own functions must have been declared. */
  void write(StringBuilder out) {
    imports.forEach(
        (name, symbol) ->
            out.append("extern ")
                .append(declaration(symbol, "(*const " + name + ")"))
                .append(";\n"));
    out.append("static Text Texts[] = {\n");
    for (String text : texts.keySet()) {
      out.append('{').append(Literals.text(text)).append(", ").append(text.hashCode());
      out.append(", 0},\n");
    }
    out.append("{NULL, 0, 0}};\n");
    byteStrings.forEach(
        (bytes, number) -> {
          out.append("PT_CONSTANT_BYTES(Bytes").append(number).append(", ");
          out.append(Literals.bytes(bytes.getBytes(ISO_8859_1))).append(");\n");
        });
    codes.forEach((function, convention) -> writeCode(function, convention, out));
  }

  private void writeCode(Symbol function, Convention convention, StringBuilder out) {
    String entry = names.of(function);
    List<String> counts = List.of("PT_IN_ARRAY", "0", "0", "INT32_MAX");
    if (convention instanceof Convention.Counted(int arity, int required, boolean allowsSurplus)) {
      boolean isDirect = arity <= MOST_DIRECT_ARGUMENTS;
      entry = isDirect ? entry : writeUnpacking(entry, arity, out);
      String all = Integer.toString(arity);
      String allowed = allowsSurplus ? "INT32_MAX" : all;
      counts = List.of(isDirect ? all : "PT_IN_ARRAY", all, Integer.toString(required), allowed);
    }
    out.append("PT_SPARE static Code Code_").append(names.of(function));
    out.append(" = {(Entry) ").append(entry).append(", ").append(Literals.text(function.name()));
    out.append(", ").append(String.join(", ", counts)).append(", 0};\n");
  }

  /** Writes the entry of a closure whose arguments come in an array, and returns its name. */
  private static String writeUnpacking(String function, int arity, StringBuilder out) {
    String entry = "Wide_" + function;
    out.append("static Value ").append(entry);
    out.append("(Frame *Caller, Value Self, Value All, int32_t Chain) {\n");
    out.append("return ").append(function).append("(Caller, Self");
    for (int i = 0; i < arity; i++) {
      out.append(", PT_FIELD(All, ").append(i).append(')');
    }
    out.append(", Chain);\n}\n");
    return entry;
  }
}
