package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/**
 * Warns of assignments that were meant to change an outer variable. They only change the block's
 * own, which shows when nothing reads that afterwards.
 */
final class LostAssignments {
  private final List<Suspect> suspects = new ArrayList<>();
  private final Set<Span> loopResults = new HashSet<>();

  private record Suspect(Variable own, Variable outer, Span assignment) {}

  void watch(Variable own, Variable outer, Span assignment) {
    suspects.add(new Suspect(own, outer, assignment));
  }

  /** Notes the last statement of a loop whose value the program goes on to use. */
  void keep(Span loopResult) {
    loopResults.add(loopResult);
  }

  /** Reports on a program that has been checked to its end. */
  void report(Reporter reporter) {
    for (Suspect suspect : suspects) {
      if (isLost(suspect)) {
        reporter.report(warning(suspect));
      }
    }
  }

  private boolean isLost(Suspect suspect) {
    Variable own = suspect.own();
    Span assignment = suspect.assignment();
    if (own.isCaptured() || own.isReadFrom(assignment.end())) {
      return false;
    }
    if (own.frame().kind() != Frame.Kind.LOOP) {
      return true;
    }
    // The next pass may read it. But a running total that only feeds itself, while the program goes
    // on to read the outer variable, is lost all the same.
    Variable outer = own.frame().originalOf(own).orElse(suspect.outer());
    return !own.isReadBefore(assignment.start())
        && !loopResults.contains(assignment)
        && outer.isReadFrom(assignment.end());
  }

  private static Diagnostic warning(Suspect suspect) {
    Variable own = suspect.own();
    String name = quote(own.name());
    Frame.Kind kind = own.frame().kind();
    String block =
        switch (kind) {
          case FUNCTION -> "function";
          case LOOP -> "loop";
          case BRANCH, PROGRAM -> "branch";
        };
    return Diagnostic.warning("this does not change the outer " + name, suspect.assignment())
        .withLabel("sets the " + block + "'s own " + name + ", which is not used afterwards")
        .withRelated(suspect.outer().declaration(), "this " + name + " keeps its value")
        .withHelp(remedy(kind, own.name(), own.type()));
  }

  private static String remedy(Frame.Kind kind, String name, ValueType type) {
    String assign = "`" + name + " = ";
    String unchanged = name + "; };`";
    return switch (kind) {
      case FUNCTION ->
          "return the new value and assign it where the function is called, "
              + assign
              + "f(...);`, or keep it in a list or dictionary";
      case LOOP ->
          "make it the loop's value: " + assign + "dowhile:" + type + " (...) { ...; " + unchanged;
      case BRANCH, PROGRAM ->
          "make it the block's value: "
              + assign
              + "if:"
              + type
              + " (...) { ...; } else { "
              + unchanged;
    };
  }
}
