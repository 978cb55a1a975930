package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Abandoned;
import penta.lang.support.PrecedenceParser;
import penta.source.Span;

/**
 * Parses expressions.
 *
 * <pre>
 * actual  = expr | "func" signature block
 * expr    = operand { operator operand }
 * operand = { "+" | "-" | "!" | "~" } postfix
 * postfix = primary { "[" expr "]" | "(" [actuals] ")" }
 * primary = literal | ID | "(" expr ")" | "async" block | type "{" [ actuals [","] ] "}"
 * </pre>
 */
final class ExpressionParser extends PrecedenceParser<Token, Expr> {
  private static final List<BinaryOperator> BINARY = List.of(BinaryOperator.values());
  private static final List<UnaryOperator> UNARY = List.of(UnaryOperator.values());
  private static final Set<String> CONVERSIONS =
      Set.of("double2int", "int2double", "bool2int", "int2bool");

  private final Tokens tokens;
  private final TypeParser types;
  private final Supplier<Stmt.Block> block;

  ExpressionParser(Tokens tokens, TypeParser types, Supplier<Stmt.Block> block) {
    super(tokens);
    this.tokens = tokens;
    this.types = types;
    this.block = block;
  }

  List<Expr> actuals() {
    return tokens.commaSeparated(this::actual);
  }

  List<Expr> arguments() {
    return tokens.enclosed("(", ")", () -> tokens.at(")") ? List.of() : actuals());
  }

  Expr actual() {
    if (!tokens.at("func")) {
      return expression();
    }
    Span keyword = tokens.advance().span();
    TypeExpr.Signature signature = types.signature();
    Expr literal = new Expr.FunctionLiteral(signature, block.get(), tokens.spanFrom(keyword));
    if (tokens.at("(")) {
      throw tokens.abandon(misplacedLiteral("be called on the spot"));
    }
    return literal;
  }

  @Override
  protected int precedenceOf(Token token) {
    return operatorOf(token).map(BinaryOperator::precedence).orElse(NO_OPERATOR);
  }

  @Override
  protected Expr operation(Span start, Expr left, Token symbol) {
    Expr right = rightOperand(symbol);
    BinaryOperator operator = operatorOf(symbol).orElseThrow();
    return new Expr.Binary(operator, symbol.span(), left, right, start.to(right.span()));
  }

  private static Optional<BinaryOperator> operatorOf(Token token) {
    for (BinaryOperator operator : BINARY) {
      if (token.is(operator.spelling())) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  @Override
  protected Expr operand() {
    Span start = tokens.current().span();
    if (tokens.at("-") && tokens.peek(1).is(TokenKind.INTEGER)) {
      tokens.advance();
      return postfix(integer("-" + tokens.advance().text(), tokens.spanFrom(start)));
    }
    for (UnaryOperator operator : UNARY) {
      if (tokens.accept(operator.spelling())) {
        return new Expr.Unary(operator, tokens.nested(this::operand), tokens.spanFrom(start));
      }
    }
    return postfix();
  }

  Expr postfix() {
    return postfix(primary());
  }

  private Expr postfix(Expr primary) {
    Expr result = primary;
    while (tokens.at("[") || tokens.at("(")) {
      Span opener = tokens.current().span();
      if (tokens.at("[")) {
        Expr index = tokens.enclosed("[", "]", this::expression);
        result = new Expr.Index(result, index, tokens.spanFrom(primary.span()));
      } else {
        List<Expr> arguments = arguments();
        Span span = tokens.spanFrom(primary.span());
        result = new Expr.Call(result, arguments, tokens.spanFrom(opener), span);
      }
    }
    return result;
  }

  boolean atIdentifier() {
    Token token = tokens.current();
    return token.is(TokenKind.NAME)
        || (token.is(TokenKind.FIXED) && CONVERSIONS.contains(token.text()));
  }

  private Expr primary() {
    Token token = tokens.current();
    Span span = token.span();
    if (atIdentifier()) {
      return new Expr.Identifier(tokens.advance().text(), span);
    }
    return switch (token.kind()) {
      case INTEGER -> integer(tokens.advance().text(), span);
      case REAL -> real(tokens.advance().text(), span);
      case CHARACTER -> new Expr.CharLiteral((byte) tokens.advance().text().charAt(0), span);
      case STRING -> new Expr.StringLiteral(tokens.advance().text(), span);
      default -> compound(token);
    };
  }

  private Expr compound(Token first) {
    Span start = first.span();
    return switch (first.is(TokenKind.FIXED) ? first.text() : "") {
      case "true", "false" -> new Expr.BoolLiteral(tokens.advance().is("true"), start);
      case "(" ->
          new Expr.Group(tokens.enclosed("(", ")", this::expression), tokens.spanFrom(start));
      case "[" -> arrayLiteral(start);
      case "async" -> new Expr.Async(tokens.advance().span(), block.get(), tokens.spanFrom(start));
      case "func" -> throw tokens.abandon(misplacedLiteral("be part of an expression"));
      case "print" ->
          throw tokens.abandon(
              Diagnostic.error("`print` has no value", start).withLabel("a value is needed here"));
      default -> throw missingOperand(first);
    };
  }

  private Abandoned missingOperand(Token found) {
    Abandoned abandoned = tokens.abandon(Habits.inOperand(tokens.expected("an expression"), found));
    if (found.is(TokenKind.NEWLINE)) {
      // The operand is most likely on the next line, which so is part of the broken statement.
      tokens.advance();
    }
    return abandoned;
  }

  private Expr arrayLiteral(Span start) {
    TypeExpr.Array type = types.arrayType();
    List<Expr> elements = tokens.enclosed("{", "}", this::elements);
    return new Expr.ArrayLiteral(type, elements, tokens.spanFrom(start));
  }

  private List<Expr> elements() {
    List<Expr> elements = new ArrayList<>();
    while (!tokens.at("}")) {
      elements.add(actual());
      if (!tokens.accept(",")) {
        break;
      }
    }
    return elements;
  }

  private Expr integer(String digits, Span span) {
    try {
      return new Expr.IntLiteral(Long.parseLong(digits), span);
    } catch (NumberFormatException _) {
      tokens.report(
          Diagnostic.error("this number does not fit in an `int`", span)
              .withHelp("an `int` lies between " + Long.MIN_VALUE + " and " + Long.MAX_VALUE));
      return new Expr.IntLiteral(0, span);
    }
  }

  private Expr real(String digits, Span span) {
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      tokens.report(
          Diagnostic.error("this number does not fit in a `double`", span)
              .withHelp("the greatest `double` is about 1.8e308"));
    }
    return new Expr.DoubleLiteral(value, span);
  }

  private Diagnostic misplacedLiteral(String use) {
    return Diagnostic.error("a function literal cannot " + use, tokens.current().span())
        .withHelp("give it a name first, as in `f := func...`");
  }
}
