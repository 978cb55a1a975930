package penta.lang.langlang.check;

import static penta.lang.support.Wording.quote;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.langlang.syntax.Expr;
import penta.source.Span;

/**
 * An operand of the wrong type.
 *
 * @param assignment where the operand got that type, if it is a name
 */
record Mismatch(Expr operand, Expectation expected, ValueType found, Optional<Span> assignment) {
  /** Adds this operand to the error at its operator. */
  Diagnostic explain(Diagnostic error, Rule rule) {
    String label = "expected " + expected.description + ", found " + found.description;
    Diagnostic explained = error.withRelated(operand.span(), label);
    if (assignment.isPresent() && !isShown(assignment.get(), error)) {
      String history = quote(assignment.get().text()) + " becomes " + found.description + " here";
      explained = explained.withRelated(assignment.get(), history);
    }
    return error.help().isEmpty()
        ? advice(error.span(), rule).map(explained::withHelp).orElse(explained)
        : explained;
  }

  private static boolean isShown(Span span, Diagnostic error) {
    return error.related().stream().anyMatch(label -> label.span().equals(span));
  }

  private Optional<String> advice(Span operator, Rule rule) {
    boolean isLimit = rule.equals(Rule.PRINT_WITH_LIMIT) && expected == Expectation.INTEGER;
    boolean isOnLaterLine = operand.span().position().line() > operator.position().line();
    if (isOnLaterLine && (isLimit || operand instanceof Expr.Print)) {
      return Optional.of("if this is a statement of its own, end the one before it with `;`");
    }
    if (isLimit) {
      return Optional.of("a second expression after `print` is the number of words to print");
    }
    if (found == ValueType.STRING && expected == Expectation.LANGUAGE) {
      return Optional.of("the language of just that word is " + asLanguage());
    }
    return Optional.empty();
  }

  private String asLanguage() {
    return switch (operand) {
      case Expr.StringLiteral(_, Span span) -> quote("{" + span.text() + "}");
      case Expr.Name(String text, _) -> quote(text + " ^ 1");
      default -> "the string to the power 1";
    };
  }
}
