package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.ASSIGN;
import static penta.lang.conlanglang.syntax.TokenKind.COMMA;
import static penta.lang.conlanglang.syntax.TokenKind.DOT;
import static penta.lang.conlanglang.syntax.TokenKind.HAS_TAG;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_PAREN;
import static penta.lang.conlanglang.syntax.TokenKind.MINUS;
import static penta.lang.conlanglang.syntax.TokenKind.NAME;
import static penta.lang.conlanglang.syntax.TokenKind.NOT;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_PAREN;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.support.PrecedenceParser;
import penta.source.Span;

/** Parses infix, prefix and postfix operators. */
final class OperatorParser extends PrecedenceParser<Token, Expr> {
  private final Parser parser;
  private final Tokens tokens;

  OperatorParser(Parser parser, Tokens tokens) {
    super(tokens);
    this.parser = parser;
    this.tokens = tokens;
  }

  @Override
  protected int precedenceOf(Token token) {
    return switch (token.kind()) {
      case OR -> 1;
      case AND -> 2;
      case HAS_TAG -> 3;
      case EQUAL -> 4;
      case LESS, GREATER -> 5;
      case JOIN -> 6;
      case PLUS, MINUS -> 7;
      case STAR, SLASH, PERCENT -> 8;
      default -> NO_OPERATOR;
    };
  }

  @Override
  protected Expr operand() {
    return tokens.nested(this::prefixed);
  }

  @Override
  protected Expr operation(Span start, Expr left, Token symbol) {
    if (symbol.is(HAS_TAG)) {
      return new Expr.HasTag(left, parser.types.tag(), tokens.spanFrom(start));
    }
    Expr right = rightOperand(symbol);
    return new Expr.Binary(
        operatorOf(symbol.kind()), symbol.span(), left, right, tokens.spanFrom(start));
  }

  /** {@code prefixed = ("-" | "!" | "(" type { "," type } ")") prefixed | postfixed} */
  private Expr prefixed() {
    Span start = tokens.current().span();
    if (tokens.accept(MINUS)) {
      return parser.operands.atMagnitudeOfLeastInt()
          ? new Expr.IntLiteral(Integer.MIN_VALUE, start.to(tokens.advance().span()))
          : new Expr.Negation(operand(), tokens.spanFrom(start));
    }
    if (tokens.accept(NOT)) {
      return new Expr.Not(operand(), tokens.spanFrom(start));
    }
    return tokens.at(LEFT_PAREN) ? parenthesised() : postfixed(start, parser.operands.operand());
  }

  /** A parenthesis before a type opens a cast, unless that type starts a declaration. */
  private Expr parenthesised() {
    Token opener = tokens.advance();
    Expr inner;
    if (tokens.current().kind().startsType()) {
      TypeExpr type = parser.types.type();
      if (!tokens.at(NAME)) {
        return cast(opener, type);
      }
      Expr declaration = postfixed(type.span(), parser.operands.declaration(type));
      inner = expressionFrom(type.span(), declaration);
    } else {
      inner = expression();
    }
    tokens.close(opener, RIGHT_PAREN, "`)`");
    return postfixed(opener.span(), inner);
  }

  private Expr cast(Token opener, TypeExpr first) {
    List<TypeExpr> types = new ArrayList<>(List.of(first));
    while (tokens.accept(COMMA)) {
      types.add(parser.types.type());
    }
    tokens.close(opener, RIGHT_PAREN, "`,` or `)`");
    return new Expr.Cast(types, operand(), tokens.spanFrom(opener.span()));
  }

  /** {@code postfixed = operand { "." NAME | "(" [ expression { "," expression } ] ")" }} */
  private Expr postfixed(Span start, Expr operand) {
    Expr result = operand;
    while (tokens.at(DOT) || tokens.at(LEFT_PAREN)) {
      Token sign = tokens.advance();
      if (sign.kind() == DOT) {
        result = new Expr.Child(result, childName(), tokens.spanFrom(start));
      } else {
        List<Expr> arguments = tokens.separated(sign, this::expression, RIGHT_PAREN);
        result = new Expr.Call(result, arguments, tokens.spanFrom(start));
      }
    }
    return result;
  }

  private Expr.Name childName() {
    Expr.Name name = tokens.expect(NAME, "the name of a child").name();
    if (tokens.at(ASSIGN)) {
      throw tokens.abandon(
          Diagnostic.error("a record's child cannot be assigned", name.span())
              .withHelp(
                  "make a new record, or let the child be a list or dictionary and change that"));
    }
    return name;
  }

  private static Operator operatorOf(TokenKind kind) {
    return switch (kind) {
      case OR -> Operator.OR;
      case AND -> Operator.AND;
      case EQUAL -> Operator.EQUAL;
      case LESS -> Operator.LESS;
      case GREATER -> Operator.GREATER;
      case JOIN -> Operator.CONCATENATE;
      case PLUS -> Operator.ADD;
      case MINUS -> Operator.SUBTRACT;
      case STAR -> Operator.MULTIPLY;
      case SLASH -> Operator.DIVIDE;
      case PERCENT -> Operator.REMAINDER;
      default -> throw new IllegalArgumentException(kind + " is not an operator");
    };
  }
}
