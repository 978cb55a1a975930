package penta.lang.lama.machine.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.library.Builtins;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Legend;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Step;
import penta.lang.lama.machine.code.Subroutine;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.unit.ExternalNames;
import penta.lang.lama.unit.UnitInterface;

/** Spells code as {@code lamac -ds} does, which is as OCaml prints its data. */
public final class Listing {
  private static final String ESCAPED = "\"\\\n\t\r\b";
  private static final String ESCAPES = "\"\\ntrb";

  private Listing() {}

  /**
   * Returns the text of a {@code .sm} file.
   *
   * @param imports the interfaces of the unit's imports, apart from {@code Std}
   */
  public static String of(UnitCode code, List<UnitInterface> imports) {
    List<String> lines = new ArrayList<>();
    code.imports().forEach(unit -> lines.add(form("IMPORT", quote(unit.name()))));
    lines.add(form("PUBLIC", quote(code.topLevel().begin().label())));
    code.exports().forEach(export -> lines.add(form("PUBLIC", quote(export.label()))));
    for (UnitId unit : code.imports().reversed()) {
      labelsOf(unit, imports).reversed().forEach(label -> lines.add(form("EXTERN", quote(label))));
    }
    for (Subroutine subroutine : code.subroutines()) {
      lines.add(form("LABEL", quote(subroutine.begin().label())));
      for (Step step : subroutine.steps()) {
        if (!(step.instruction() instanceof Instruction.Unlisted)) {
          lines.add(of(step.instruction()));
        }
      }
    }
    return String.join("\n", lines) + "\n";
  }

  static String of(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Plain plain ->
          plain == Instruction.Plain.SAME_STRING ? form("PATT", "StrCmp") : plain.name();
      case Instruction.Test test -> form("PATT", nameOf(test));
      case Instruction.Binop(var operator) -> form("BINOP", quote(operator.spelling()));
      case Instruction.Const(long value) -> form("CONST", value);
      case Instruction.MakeString(String bytes) -> form("STRING", quote(bytes));
      case Instruction.MakeSexp(String tag, int size) -> form("SEXP", quote(tag), size);
      case Instruction.MakeArray(int size) -> form("CALL", quote(".array"), size, false);
      case Instruction.MakeClosure(Callee function, List<Place> captures) ->
          form("CLOSURE", quote(labelOf(function)), list(captures, Listing::place));
      case Instruction.IsSexp(String tag, int size) -> form("TAG", quote(tag), size);
      case Instruction.IsArray(int size) -> form("ARRAY", size);
      case Instruction.Load(Place place) -> form("LD", place(place));
      case Instruction.LoadAddress(Place place) -> form("LDA", place(place));
      case Instruction.Store(Place place) -> form("ST", place(place));
      case Instruction.Jump(String label) -> form("JMP", quote(label));
      case Instruction.JumpIf(boolean zero, String label) ->
          form("CJMP", quote(zero ? "z" : "nz"), quote(label));
      case Instruction.Call(Callee function, int arguments, boolean tail) ->
          form("CALL", quote(labelOf(function)), arguments, tail);
      case Instruction.CallClosure(int arguments, boolean tail) -> form("CALLC", arguments, tail);
      case Instruction.Fail(int line, int column, boolean wanted) ->
          form("FAIL", tuple(line, column), wanted);
      case Instruction.Begin begin -> begin(begin);
      case Instruction.Line(int number) -> form("LINE", number);
      case Instruction.Label(var kind, String name) -> form(kind.name(), quote(name));
      case Instruction.Unlisted _ -> throw new IllegalArgumentException("unlisted: " + instruction);
    };
  }

  private static String begin(Instruction.Begin begin) {
    Legend legend = begin.legend();
    StringBuilder scopes = new StringBuilder();
    appendScopes(legend.scopes(), scopes);
    return form(
        "BEGIN",
        quote(begin.label()),
        begin.arguments(),
        begin.locals(),
        list(legend.captures(), Listing::place),
        list(legend.arguments(), Listing::quote),
        scopes);
  }

  /** Scopes may nest thousands deep, so their text is not copied at every level. */
  private static void appendScopes(List<Legend.Scope> scopes, StringBuilder out) {
    out.append('[');
    String separator = "";
    for (Legend.Scope scope : scopes.reversed()) {
      out.append(separator).append("{ blab=").append(quote(scope.start()));
      out.append("; elab=").append(quote(scope.end()));
      out.append("; names=");
      out.append(list(scope.locals(), local -> tuple(quote(local.name()), local.index())));
      out.append("; subs=");
      appendScopes(scope.inner(), out);
      out.append("; }");
      separator = "; ";
    }
    out.append(']');
  }

  private static String place(Place place) {
    return switch (place) {
      case Place.Global(_, String name) -> form("Global", quote(name));
      case Place.Local(int index) -> form("Local", index);
      case Place.Argument(int index) -> form("Arg", index);
      case Place.Captured(int index) -> form("Access", index);
    };
  }

  private static String nameOf(Instruction.Test test) {
    return switch (test) {
      case STRING -> "String";
      case ARRAY -> "Array";
      case SEXP -> "Sexp";
      case BOXED -> "Boxed";
      case UNBOXED -> "UnBoxed";
      case CLOSURE -> "Closure";
    };
  }

  private static String labelOf(Callee callee) {
    return switch (callee) {
      case Callee.Own(String label) -> label;
      case Callee.External(UnitId unit, String name) ->
          unit.equals(UnitId.STD) && Builtins.named(name).isEmpty()
              ? ExternalNames.builtinOperatorLabel(name)
              : ExternalNames.functionLabel(name);
    };
  }

  private static List<String> labelsOf(UnitId unit, List<UnitInterface> imports) {
    if (unit.equals(UnitId.STD)) {
      return labelsOfStd();
    }
    return imports.stream()
        .filter(each -> each.id().equals(unit))
        .limit(1)
        .flatMap(each -> each.members().stream())
        .map(member -> labelOf(member.name(), member instanceof UnitInterface.Variable))
        .toList();
  }

  private static List<String> labelsOfStd() {
    List<String> labels = new ArrayList<>();
    for (Builtin builtin : Builtins.std()) {
      labels.add(labelOf(builtin.name(), builtin.form() == Builtin.Form.VARIABLE));
    }
    for (BinaryOperator operator : BinaryOperator.values()) {
      labels.add(ExternalNames.builtinOperatorLabel(operator.spelling()));
    }
    return labels;
  }

  private static String labelOf(String name, boolean isVariable) {
    return isVariable ? ExternalNames.variableLabel(name) : ExternalNames.functionLabel(name);
  }

  private static String form(String name, Object... operands) {
    return name + " " + tuple(operands);
  }

  private static String tuple(Object... items) {
    return Arrays.stream(items).map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
  }

  private static <T> String list(List<T> items, Function<T, String> spelling) {
    return items.stream().map(spelling).collect(Collectors.joining("; ", "[", "]"));
  }

  private static String quote(String bytes) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < bytes.length(); i++) {
      char next = bytes.charAt(i);
      if (ESCAPED.indexOf(next) >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(next)));
      } else if (next < ' ' || next > '~') {
        String decimal = Integer.toString(next);
        quoted.append('\\').repeat('0', Math.max(0, 3 - decimal.length())).append(decimal);
      } else {
        quoted.append(next);
      }
    }
    return quoted.append('"').toString();
  }
}
