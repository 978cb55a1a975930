package penta.lang.funk.check;

import static penta.lang.funk.check.FunkType.Basic.BOOL;
import static penta.lang.funk.check.FunkType.Basic.CHAR;
import static penta.lang.funk.check.FunkType.Basic.DOUBLE;
import static penta.lang.funk.check.FunkType.Basic.INT;
import static penta.lang.funk.check.FunkType.Basic.UNKNOWN;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.funk.syntax.BinaryOperator;
import penta.lang.funk.syntax.Expr;
import penta.source.Span;

/** Checks that operators have operands of the types that they take. */
final class OperatorChecker {
  private final Diagnostics diagnostics;

  OperatorChecker(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  Term unary(Expr.Unary unary, Term operand) {
    List<FunkType> accepted =
        switch (unary.operator()) {
          case PLUS, MINUS -> List.of(INT, DOUBLE);
          case NOT -> List.of(BOOL);
          case COMPLEMENT -> List.of(INT);
        };
    FunkType type = operand.type();
    if (type == UNKNOWN || accepted.contains(type)) {
      return new Term.Unary(type, unary.operator(), operand);
    }
    diagnostics.report(
        cannotApply(unary.operator().spelling(), type.quoted(), unary.span())
            .withHelp("it takes " + alternatives(accepted)));
    return Term.invalid();
  }

  Term binary(Expr.Binary binary, Term left, Term right) {
    BinaryOperator operator = binary.operator();
    FunkType type = left.type();
    if (type == UNKNOWN || right.type() == UNKNOWN) {
      return Term.invalid();
    }
    if (type.equals(right.type()) && accepted(operator).contains(type)) {
      return new Term.Binary(
          operator.isComparison() ? BOOL : type, operator, left, right, binary.operatorSpan());
    }
    String operands = type.quoted() + " and " + right.type().quoted();
    diagnostics.report(
        cannotApply(operator.spelling(), operands, binary.operatorSpan())
            .withRelated(binary.left().span(), type.quoted())
            .withRelated(binary.right().span(), right.type().quoted())
            .withHelp(advice(binary, type, right.type())));
    return Term.invalid();
  }

  private static List<FunkType> accepted(BinaryOperator operator) {
    return switch (operator) {
      case OR, AND -> List.of(BOOL);
      case BIT_OR, BIT_XOR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT, REMAINDER -> List.of(INT);
      case EQUAL, NOT_EQUAL -> List.of(INT, DOUBLE, CHAR, BOOL);
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> List.of(INT, DOUBLE, CHAR);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> List.of(INT, DOUBLE);
    };
  }

  private static String advice(Expr.Binary binary, FunkType left, FunkType right) {
    BinaryOperator operator = binary.operator();
    List<FunkType> accepted = accepted(operator);
    if (!accepted.contains(BOOL)
        && left != right
        && (isComparison(binary.left()) || isComparison(binary.right()))) {
      return operator.isComparison()
          ? "comparisons do not chain; join two with `&&`"
          : "a comparison binds tighter than `" + operator.spelling() + "`; add parentheses";
    }
    if (accepted.contains(DOUBLE) && isNumber(left) && isNumber(right)) {
      return "nothing is converted by itself; use `int2double` or `double2int`";
    }
    if (operator.isComparison() && left.equals(right) && left instanceof FunkType.Array) {
      return "arrays are compared element by element, in a loop";
    }
    return "it takes two values of "
        + (accepted.size() > 1 ? "the same type: " : "type ")
        + alternatives(accepted);
  }

  private static boolean isComparison(Expr operand) {
    return operand instanceof Expr.Binary binary && binary.operator().isComparison();
  }

  private static boolean isNumber(FunkType type) {
    return type == INT || type == DOUBLE;
  }

  private static Diagnostic cannotApply(String operator, String operands, Span span) {
    return Diagnostic.error("cannot apply `" + operator + "` to " + operands, span);
  }

  private static String alternatives(List<FunkType> types) {
    List<String> names = types.stream().map(FunkType::quoted).toList();
    String allButLast = String.join(", ", names.subList(0, names.size() - 1));
    return allButLast.isEmpty() ? names.getLast() : allButLast + " or " + names.getLast();
  }
}
