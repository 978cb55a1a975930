package penta.lang.tiny.syntax;

import penta.diagnostic.Diagnostic;
import penta.lang.support.PrecedenceParser;
import penta.source.Span;

/** Parses expressions. */
final class ExpressionParser extends PrecedenceParser<Token, Expr> {
  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    super(tokens);
    this.tokens = tokens;
  }

  @Override
  protected int precedenceOf(Token token) {
    return BinaryOperator.of(token).map(BinaryOperator::precedence).orElse(NO_OPERATOR);
  }

  @Override
  protected Expr operation(Span start, Expr left, Token symbol) {
    BinaryOperator operator = BinaryOperator.of(symbol).orElseThrow();
    return new Expr.Binary(operator, symbol.span(), left, rightOperand(symbol));
  }

  /** {@code operand = INTEGER | NAME | call | "(" expression ")"} */
  @Override
  protected Expr operand() {
    if (tokens.at(TokenKind.INTEGER)) {
      return integer(tokens.advance());
    }
    if (tokens.at(TokenKind.NAME)) {
      return tokens.peek(1).is("(") ? tokens.nested(this::call) : tokens.name();
    }
    if (!tokens.at("(")) {
      throw tokens.abandon(tokens.expected("an expression"));
    }
    Token opener = tokens.advance();
    Expr inner = tokens.nested(this::expression);
    tokens.close(opener, ")");
    return inner;
  }

  /** {@code call = NAME list(expression)} */
  private Expr call() {
    Expr.Name callee = tokens.name();
    return new Expr.Call(callee, tokens.list(this::expression), tokens.spanFrom(callee.span()));
  }

  private Expr integer(Token digits) {
    try {
      return new Expr.IntLiteral(Long.parseLong(digits.text()));
    } catch (NumberFormatException _) {
      tokens.report(Diagnostic.error("this number does not fit in 64 bits", digits.span()));
      return new Expr.Broken();
    }
  }
}
