package penta.lang.lama.machine.format;

import static penta.lang.support.Wording.count;
import static penta.lang.support.Wording.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.diagnostic.Diagnostic;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Step;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.code.Verifier;
import penta.source.Span;

/** Finds what a program does that bytecode has no way to say. */
final class Encodable {
  private static final String NO_LIBRARY =
      "bytecode has no imports, and of the library only `read`, `write`, `length` and `string`";

  private final UnitId unit;

  /** By title, so that each name is reported once. */
  private final Map<String, Diagnostic> errors = new LinkedHashMap<>();

  private Encodable(UnitId unit) {
    this.unit = unit;
  }

  static List<Diagnostic> obstaclesIn(UnitCode code) {
    Encodable check = new Encodable(code.id());
    code.subroutines().forEach(subroutine -> subroutine.steps().forEach(check::check));
    return List.copyOf(check.errors.values());
  }

  private void check(Step step) {
    Span span = step.span();
    for (Place place : Verifier.placesOf(step.instruction())) {
      if (place instanceof Place.Global(UnitId owner, String name) && !owner.equals(unit)) {
        report("use " + quote(name), span, NO_LIBRARY);
      }
    }
    switch (step.instruction()) {
      case Instruction.Call(Callee.External function, int arguments, _) ->
          checkCall(function, arguments, span);
      case Instruction.MakeClosure(Callee.External function, _) -> checkValue(function, span);
      case Instruction.Const(long value) when value != (int) value ->
          report("hold the number " + value, span, "its constants have 32 bits");
      case Instruction.MakeString(String bytes) when bytes.indexOf(0) >= 0 ->
          report("hold a string with a NUL byte", span, "that byte ends its strings");
      default -> {}
    }
  }

  private void checkCall(Callee.External function, int given, Span span) {
    for (Instruction.Call known : Opcodes.LIBRARY_CALLS) {
      if (known.function().equals(function)) {
        if (known.arguments() != given) {
          String what = "call " + quote(function.name()) + " with " + count(given, "argument");
          report(what, span, "it takes " + known.arguments());
        }
        return;
      }
    }
    // The operator `=` has become a call of `compare`, which the program does not name.
    String equality = BinaryOperator.STRUCTURALLY_EQUAL.spelling();
    report(
        "use " + quote(span.text().equals(equality) ? equality : function.name()),
        span,
        NO_LIBRARY);
  }

  private void checkValue(Callee.External function, Span span) {
    if (function.unit().equals(UnitId.STD)) {
      String help = "it can only make a closure of a function that the program defines";
      report("use " + quote(function.name()) + " as a value", span, help);
    } else {
      report("use " + quote(function.name()), span, NO_LIBRARY);
    }
  }

  private void report(String what, Span span, String help) {
    errors.merge(
        what,
        Diagnostic.error("bytecode cannot " + what, span).withHelp(help),
        (known, other) -> known.span().start() <= span.start() ? known : other);
  }
}
