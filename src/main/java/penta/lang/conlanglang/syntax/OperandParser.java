package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.ASSIGN;
import static penta.lang.conlanglang.syntax.TokenKind.COLON;
import static penta.lang.conlanglang.syntax.TokenKind.COMMA;
import static penta.lang.conlanglang.syntax.TokenKind.GREATER;
import static penta.lang.conlanglang.syntax.TokenKind.INTEGER;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_BRACKET;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_PAREN;
import static penta.lang.conlanglang.syntax.TokenKind.NAME;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACKET;
import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.conlanglang.syntax.Statement.Block;
import penta.lang.conlanglang.syntax.Statement.Declaration;
import penta.source.Span;

/** Parses literals, names and assignments. */
final class OperandParser {
  private static final long MAGNITUDE_OF_LEAST_INT = -(long) Integer.MIN_VALUE;

  private final Parser parser;
  private final Tokens tokens;

  OperandParser(Parser parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  Expr operand() {
    Token first = tokens.current();
    if (tokens.peek(1).is(ASSIGN) && (first.kind().isKeyword() || first.kind().startsType())) {
      throw tokens.abandon(
          Diagnostic.error(quote(first.text()) + " cannot name a variable", first.span())
              .withLabel(first.kind().isKeyword() ? "a keyword" : "the name of a type")
              .withHelp("choose a name that starts with a small letter and is no keyword"));
    }
    if (first.kind().startsType()) {
      return declaration(parser.types.type());
    }
    return switch (first.kind()) {
      case INTEGER -> integer();
      case FLOAT ->
          new Expr.FloatLiteral(Double.parseDouble(tokens.advance().text()), first.span());
      case BOOL -> new Expr.BoolLiteral(tokens.advance().text().equals("true"), first.span());
      case STRING -> new Expr.StringLiteral(tokens.advance().contents(), first.span());
      case REGEX -> new Expr.RegexLiteral(tokens.advance().contents(), first.span());
      case NAME -> nameOrAssignment();
      case LESS -> compoundLiteral();
      case IF -> parser.control.choice();
      case LOOP -> parser.control.loop();
      case MATCH -> parser.control.match();
      case LEFT_BRACE ->
          throw tokens.abandon(
              tokens
                  .expected("an expression")
                  .withHelp("a dictionary is `<K,V>{...}`, and a record `$Type name = {...}`"));
      default -> throw tokens.abandon(tokens.expected("an expression"));
    };
  }

  /** Tells whether the current token is the one number that only fits after a minus sign. */
  boolean atMagnitudeOfLeastInt() {
    return tokens.at(INTEGER) && magnitude(tokens.current()) == MAGNITUDE_OF_LEAST_INT;
  }

  private Expr integer() {
    Token token = tokens.advance();
    long value = magnitude(token);
    if (value > Integer.MAX_VALUE) {
      tokens.report(
          Diagnostic.error("the number is too large for an `int`", token.span())
              .withHelp("the largest is " + Integer.MAX_VALUE + "; add `.0` to make it a float"));
    }
    return new Expr.IntLiteral((int) value, token.span());
  }

  /** All numbers that are too large come out the same. */
  private static long magnitude(Token digits) {
    String text = digits.text();
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      value = Math.min(10 * value + text.charAt(i) - '0', MAGNITUDE_OF_LEAST_INT + 1);
    }
    return value;
  }

  /** {@code NAME [ "=" expression ]} */
  private Expr nameOrAssignment() {
    Name name = tokens.advance().name();
    if (!tokens.accept(ASSIGN)) {
      return name;
    }
    Expr value = parser.expression();
    return new Expr.Assignment(Optional.empty(), name, value, tokens.spanFrom(name.span()));
  }

  /** {@code type NAME "=" (expression | children(NAME "=" expression))} */
  Expr declaration(TypeExpr type) {
    String cast = "a cast is written before its operand, as in `(string)n`";
    Name name =
        (tokens.at(LEFT_PAREN)
                ? tokens.expect(NAME, "a name", cast)
                : tokens.expect(NAME, "a name after the type " + quote(type.span().text())))
            .name();
    tokens.expect(ASSIGN, "`=`", "a variable is declared by giving it a value");
    if (tokens.at(LEFT_BRACE)) {
      List<Expr.ChildValue> children = parser.children(this::childValue);
      return new Expr.RecordAssignment(type, name, children, tokens.spanFrom(type.span()));
    }
    Expr value = parser.expression();
    return new Expr.Assignment(Optional.of(type), name, value, tokens.spanFrom(type.span()));
  }

  private Expr.ChildValue childValue() {
    Name name = tokens.expect(NAME, "the name of a child").name();
    tokens.expect(ASSIGN);
    return new Expr.ChildValue(name, parser.expression());
  }

  /** What follows the first type between the angle brackets tells the three literals apart. */
  private Expr compoundLiteral() {
    Span start = tokens.advance().span();
    if (tokens.at(COLON)) {
      return function(start, List.of());
    }
    TypeExpr first = parser.types.type();
    if (tokens.accept(GREATER)) {
      return list(start, first);
    }
    if (tokens.accept(COMMA)) {
      return dictionary(start, first);
    }
    List<Declaration> parameters = new ArrayList<>();
    parameters.add(
        new Declaration(first, tokens.expect(NAME, "`>`, `,` or a parameter's name").name()));
    while (tokens.accept(COMMA)) {
      parameters.add(parser.types.declaration());
    }
    return function(start, parameters);
  }

  /** {@code "<" type ">" "[" [ expression { "," expression } ] "]"} */
  private Expr list(Span start, TypeExpr element) {
    Token opener = tokens.expect(LEFT_BRACKET);
    List<Expr> elements = tokens.separated(opener, parser::expression, RIGHT_BRACKET);
    return new Expr.ListLiteral(element, elements, tokens.spanFrom(start));
  }

  /** {@code "<" type "," type ">" "{" [ entry { "," entry } ] "}"} */
  private Expr dictionary(Span start, TypeExpr key) {
    TypeExpr value = parser.types.type();
    tokens.expect(GREATER);
    List<Expr.Entry> entries =
        tokens.separated(tokens.expect(LEFT_BRACE), this::entry, RIGHT_BRACE);
    return new Expr.DictionaryLiteral(key, value, entries, tokens.spanFrom(start));
  }

  /** {@code entry = expression ":" expression} */
  private Expr.Entry entry() {
    Expr key = parser.expression();
    tokens.expect(COLON);
    return new Expr.Entry(key, parser.expression());
  }

  /** {@code "<" [ declaration { "," declaration } ] ":" type ">" block} */
  private Expr function(Span start, List<Declaration> parameters) {
    tokens.expect(
        COLON, "`,` or `:`", "a function names the type of its result, as in `<int n:int>`");
    TypeExpr result = parser.types.type();
    tokens.expect(GREATER);
    Block body = parser.block();
    return new Expr.FunctionLiteral(parameters, result, body, tokens.spanFrom(start));
  }
}
