package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.check.Mistake.Invocation;
import penta.lang.fortyone.check.ValueType.Simple;

/** Explains a call whose words are known, but whose types fit no function or several. */
final class CallErrors {
  private static final int MOST_SHOWN = 4;

  private CallErrors() {}

  static Diagnostic explain(Mistake.NoSingleCall mistake) {
    return mistake.best().isEmpty()
        ? noneFits(mistake.overloads(), mistake.invocation())
        : severalFit(mistake.best(), mistake.invocation());
  }

  private static Diagnostic severalFit(List<Term> best, Invocation invocation) {
    Diagnostic error =
        Diagnostic.error("this could mean more than one function", invocation.span())
            .withLabel("a text of one letter can be a string or a character");
    for (Term call : best.subList(0, Math.min(best.size(), MOST_SHOWN))) {
      Routine routine = ((Term.Call) call).routine();
      error =
          error.withRelated(
              routine.pattern().span(), "this takes " + Sentences.someOf(routine.parameterTypes()));
    }
    return error.withHelp("put the letter in a variable of the type that you mean");
  }

  private static Diagnostic noneFits(Overloads overloads, Invocation invocation) {
    List<ValueType> given = invocation.arguments().stream().map(Term::type).toList();
    boolean isOperator = invocation.isOperator();
    String name = quote(isOperator ? invocation.span().text() : overloads.spelling().orElseThrow());
    Diagnostic error =
        Diagnostic.error(
            name + " cannot be used with " + Sentences.someOf(given), invocation.span());
    for (int i = 0; i < given.size() && isOperator; i++) {
      error = error.withRelated(invocation.places().get(i), "this is " + Sentences.a(given.get(i)));
    }
    for (Routine routine : overloads.declared().stream().limit(MOST_SHOWN).toList()) {
      error = error.withHelp("it works with " + Sentences.someOf(routine.parameterTypes()));
    }
    if (overloads.builtin().isEmpty()) {
      return error;
    }
    Builtin builtin = overloads.builtin().orElseThrow();
    error = error.withHelp("it works with " + builtin.takes().description());
    String advice = advice(builtin, given);
    return advice.isEmpty() ? error : error.withHelp(advice);
  }

  private static String advice(Builtin builtin, List<ValueType> given) {
    boolean hasString = given.contains(Simple.STRING);
    return switch (builtin.operation()) {
      case ADD ->
          given.getFirst() == Simple.STRING
              ? "to put two strings together, write `_a joined with _b`"
              : "";
      case JOIN -> "to show a string and another value, use a `Tell me what` for each";
      case EQUAL, UNEQUAL -> "values of different types are never equal";
      case ELEMENT ->
          hasString ? "to get at the letters, use `_text split into individual letters`" : "";
      default -> "";
    };
  }
}
