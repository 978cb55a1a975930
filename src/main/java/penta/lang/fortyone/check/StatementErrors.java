package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.Sentences.a;
import static penta.lang.support.Wording.quote;

import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Statement;
import penta.source.Span;

/** The wording of the errors in statements whose phrases are all right by themselves. */
final class StatementErrors {
  private StatementErrors() {}

  static Diagnostic notACondition(Term condition, Span span) {
    return Diagnostic.error(
            "a condition must be true or false, but this is " + a(condition.type()), span)
        .withHelp("compare it with something, using `=`, `<` or `>`, for example");
  }

  static Diagnostic mayNotExit(Routine routine) {
    return Diagnostic.error(
            "this function could reach its end without outputting " + a(routine.output()),
            routine.pattern().span())
        .withHelp("add a last sentence that starts `Exit the function and output`");
  }

  static Diagnostic afterExit(Statement statement, Statement exit) {
    return Diagnostic.error("this statement can never happen", statement.opening().word())
        .withRelated(exit.opening().word(), "the function always stops here first")
        .withHelp("move it before the `Exit`, or remove it");
  }

  static Diagnostic exitOutsideFunction(Span keyword) {
    return Diagnostic.error("this `Exit` is not inside a function", keyword)
        .withHelp(
            "a function ends at its first `Exit` outside any `If`, or where its indenting ends");
  }

  static Diagnostic missingOutput(Routine routine, Span keyword) {
    return Diagnostic.error("this function must output " + a(routine.output()), keyword)
        .withLabel("but this outputs nothing")
        .withHelp("write `Exit the function and output` and then the value");
  }

  static Diagnostic unwantedOutput(Routine routine, Term output, Span span) {
    return Diagnostic.error("this function was not defined to output anything", span)
        .withRelated(routine.pattern().span(), "it is defined here")
        .withHelp("end its first sentence with " + quote("and outputs " + a(output.type())));
  }

  static Diagnostic runWithoutOutput(Span keyword) {
    return Diagnostic.error("`Run` is only for functions that output something", keyword)
        .withHelp("this one does not, so leave out `Run`");
  }

  static Diagnostic nothingToRun(Phrase phrase) {
    return Diagnostic.error("this is only a value, so there is nothing to run", phrase.span())
        .withHelp(howToShow(phrase));
  }

  static Diagnostic unusedValue(Term term, Phrase phrase) {
    Diagnostic error =
        Diagnostic.error(
            "this gives " + a(term.type()) + ", but nothing is done with it", phrase.span());
    if (term instanceof Term.Builtin call
        && call.operation() == Operation.EQUAL
        && call.arguments().getFirst() instanceof Term.Read(Variable variable)) {
      String start = "Set the value of " + Sentences.asVariable(variable.name()) + " to";
      return error.withHelp(
          "this only compares; to change the variable, start with " + quote(start));
    }
    error = error.withHelp(howToShow(phrase));
    return term instanceof Term.Call
        ? error.withHelp("to ignore it, start the sentence with `Run`")
        : error;
  }

  private static String howToShow(Phrase phrase) {
    String text = phrase.span().text();
    String value = phrase.size() == 1 ? text : "(" + text + ")";
    return "to show it, write " + quote("Tell me what " + value + " is.");
  }
}
