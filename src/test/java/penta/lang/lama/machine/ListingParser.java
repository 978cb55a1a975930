package penta.lang.lama.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Test;
import penta.lang.lama.machine.code.Legend;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Step;
import penta.lang.lama.machine.code.Subroutine;
import penta.lang.lama.machine.code.UnitCode;
import penta.source.Source;
import penta.source.Span;

/** Reads a {@code .sm} file back, as far as bytecode needs it. Its strings must have no escapes. */
final class ListingParser {
  private static final UnitId UNIT = new UnitId("sample", false, 0);
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|-?\\w+|\\]");
  private static final Set<String> HEADER = Set.of("IMPORT", "PUBLIC", "EXTERN");
  private static final Map<String, Instruction> TESTS =
      Map.of(
          "StrCmp", Instruction.Plain.SAME_STRING,
          "String", Test.STRING,
          "Array", Test.ARRAY,
          "Sexp", Test.SEXP,
          "Boxed", Test.BOXED,
          "UnBoxed", Test.UNBOXED,
          "Closure", Test.CLOSURE);

  /** The words, numbers and strings of a line, and the brackets that close its lists. */
  private record Line(List<String> words) {
    static Line of(String text) {
      return new Line(WORD.matcher(text).results().map(MatchResult::group).toList());
    }

    String name() {
      return words.getFirst();
    }

    String text(int index) {
      return words.get(index).replace("\"", "");
    }

    int number(int index) {
      return Integer.parseInt(words.get(index));
    }

    boolean flag(int index) {
      return Boolean.parseBoolean(words.get(index));
    }

    Place place(int index) {
      return switch (text(index)) {
        case "Global" -> new Place.Global(UNIT, text(index + 1));
        case "Local" -> new Place.Local(number(index + 1));
        case "Arg" -> new Place.Argument(number(index + 1));
        case "Access" -> new Place.Captured(number(index + 1));
        default -> throw new IllegalArgumentException("not a place: " + words);
      };
    }

    List<Place> places(int first) {
      List<Place> places = new ArrayList<>();
      for (int i = first; !words.get(i).equals("]"); i += 2) {
        places.add(place(i));
      }
      return places;
    }
  }

  private final Set<String> functions;

  private ListingParser(List<Line> lines) {
    functions =
        lines.stream()
            .filter(line -> line.name().equals("BEGIN"))
            .map(line -> line.text(1))
            .collect(Collectors.toSet());
  }

  static UnitCode parse(String listing) {
    List<Line> lines = listing.lines().filter(text -> !text.isBlank()).map(Line::of).toList();
    ListingParser parser = new ListingParser(lines);
    Span nowhere = Source.of("sample.sm", "").span(0, 0);
    List<Subroutine> subroutines = new ArrayList<>();
    for (Line line : lines) {
      if (line.name().equals("LABEL") && parser.functions.contains(line.text(1))) {
        subroutines.add(new Subroutine(line.text(1), 0, new ArrayList<>()));
      } else if (!HEADER.contains(line.name())) {
        subroutines.getLast().steps().add(new Step(parser.instruction(line), nowhere));
      }
    }
    return new UnitCode(UNIT, List.of(), List.of(), subroutines);
  }

  private Instruction instruction(Line line) {
    return switch (line.name()) {
      case "BINOP" -> new Instruction.Binop(BinaryOperator.spelled(line.text(1)));
      case "CONST" -> new Instruction.Const(line.number(1));
      case "STRING" -> new Instruction.MakeString(line.text(1));
      case "SEXP" -> new Instruction.MakeSexp(line.text(1), line.number(2));
      case "TAG" -> new Instruction.IsSexp(line.text(1), line.number(2));
      case "ARRAY" -> new Instruction.IsArray(line.number(1));
      case "PATT" -> TESTS.get(line.text(1));
      case "LD" -> new Instruction.Load(line.place(1));
      case "LDA" -> new Instruction.LoadAddress(line.place(1));
      case "ST" -> new Instruction.Store(line.place(1));
      case "JMP" -> new Instruction.Jump(line.text(1));
      case "CJMP" -> new Instruction.JumpIf(line.text(1).equals("z"), line.text(2));
      case "CLOSURE" -> new Instruction.MakeClosure(callee(line.text(1)), line.places(2));
      case "CALLC" -> new Instruction.CallClosure(line.number(1), line.flag(2));
      case "CALL" ->
          line.text(1).equals(".array")
              ? new Instruction.MakeArray(line.number(2))
              : new Instruction.Call(callee(line.text(1)), line.number(2), line.flag(3));
      case "FAIL" -> new Instruction.Fail(line.number(1), line.number(2), line.flag(3));
      case "BEGIN" ->
          new Instruction.Begin(
              line.text(1), line.number(2), line.number(3), !line.places(4).isEmpty(), Legend.NONE);
      case "LINE" -> new Instruction.Line(line.number(1));
      case "LABEL", "FLABEL", "SLABEL" ->
          new Instruction.Label(Instruction.Label.Kind.valueOf(line.name()), line.text(1));
      default -> Instruction.Plain.valueOf(line.name());
    };
  }

  private Callee callee(String label) {
    return functions.contains(label)
        ? new Callee.Own(label)
        : new Callee.External(UnitId.STD, label.substring(1));
  }
}
