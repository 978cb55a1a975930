package penta.lang.lama.machine.code;

import static penta.lang.support.Wording.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.lang.lama.machine.code.Instruction.Begin;

/**
 * Shows that code is safe to run: the machine checks none of this again. It takes for granted only
 * that every label is defined, and that no jump leaves its function.
 */
public final class Verifier {
  /** What a function asks of those that call it. */
  private record Needs(Begin begin, long capturedValues) {}

  private final Map<String, Needs> functions = new HashMap<>();

  private Verifier(UnitCode code) {
    for (Subroutine subroutine : code.subroutines()) {
      Begin begin = subroutine.begin();
      functions.put(begin.label(), new Needs(begin, capturedValues(subroutine)));
    }
  }

  /** Returns the first problem of each function that has one. */
  public static List<InvalidCode> problemsOf(UnitCode code) {
    Verifier verifier = new Verifier(code);
    List<InvalidCode> problems = new ArrayList<>();
    if (code.topLevel().begin().captures()) {
      Step begin = code.topLevel().steps().getFirst();
      problems.add(new InvalidCode(begin, "`main` needs a closure, which it cannot have"));
    }
    for (Subroutine subroutine : code.subroutines()) {
      try {
        subroutine.steps().forEach(step -> verifier.verify(step, subroutine.begin()));
        StackCheck.depthOf(subroutine);
      } catch (InvalidCode problem) {
        problems.add(problem);
      }
    }
    return problems;
  }

  /** Returns the places that an instruction names. */
  public static List<Place> placesOf(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Load(Place place) -> List.of(place);
      case Instruction.LoadAddress(Place place) -> List.of(place);
      case Instruction.Store(Place place) -> List.of(place);
      case Instruction.MakeClosure(_, List<Place> captures) -> captures;
      default -> List.of();
    };
  }

  /** Bytecode does not say how many values a function captures, so its code has to. */
  private static long capturedValues(Subroutine subroutine) {
    long values = 0;
    for (Step step : subroutine.steps()) {
      for (Place place : placesOf(step.instruction())) {
        if (place instanceof Place.Captured(int index)) {
          values = Math.max(values, index + 1L);
        }
      }
    }
    return values;
  }

  private void verify(Step step, Begin function) {
    placesOf(step.instruction()).forEach(place -> verify(step, place, function));
    switch (step.instruction()) {
      case Instruction.Call(Callee.Own callee, _, _) when needsOf(callee).begin().captures() ->
          throw new InvalidCode(step, "this calls a function that needs a closure, without one");
      case Instruction.MakeClosure(Callee.Own callee, List<Place> captures)
          when captures.size() < needsOf(callee).capturedValues() ->
          throw new InvalidCode(
              step,
              "the closure captures "
                  + count(captures.size(), "value")
                  + ", but its function uses "
                  + needsOf(callee).capturedValues());
      default -> {}
    }
  }

  private static void verify(Step step, Place place, Begin function) {
    switch (place) {
      case Place.Local(int index) when index >= function.locals() ->
          throw missing(step, "local", index, function.locals());
      case Place.Argument(int index) when index >= function.arguments() ->
          throw missing(step, "argument", index, function.arguments());
      case Place.Captured(int index) when !function.captures() ->
          throw missing(step, "captured value", index, 0);
      default -> {}
    }
  }

  private static InvalidCode missing(Step step, String kind, int index, int number) {
    return new InvalidCode(
        step, "there is no " + kind + " " + index + ": the function has " + count(number, kind));
  }

  private Needs needsOf(Callee.Own callee) {
    return Objects.requireNonNull(functions.get(callee.label()), callee.label());
  }
}
