package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Parses what operators stand between. */
final class OperandParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Delimiters delimiters;

  OperandParser(Parser parser, Tokens tokens, Delimiters delimiters) {
    this.parser = parser;
    this.tokens = tokens;
    this.delimiters = delimiters;
  }

  /** {@code operand = [ "-" ] primary { suffix }} */
  Expr operand() {
    tokens.descend();
    Expr operand;
    if (tokens.at("-") && !tokens.at("->") && !parser.atoms.atConstant()) {
      Span minus = tokens.take("-").span();
      Expr negated = suffixes(primary());
      operand = new Expr.Negation(minus, negated, tokens.spanFrom(minus));
    } else {
      operand = suffixes(primary());
    }
    tokens.ascend();
    return operand;
  }

  /** {@code suffix = "(" expr,* ")" | "[" expr "]" | "." NAME [ "(" expr,+ ")" ]} */
  Expr suffixes(Expr primary) {
    Expr operand = primary;
    while (true) {
      if (tokens.at(TokenKind.LEFT_PAREN)) {
        operand = call(operand);
      } else if (tokens.at(TokenKind.LEFT_BRACKET)) {
        operand = index(operand);
      } else if (tokens.accept(TokenKind.DOT)) {
        operand = dotCall(operand);
      } else {
        return operand;
      }
    }
  }

  /** Parses {@code expr,*} and the brackets around it. */
  List<Expr> elements(Construct brackets) {
    return delimiters.list(brackets, parser.scopes::expression);
  }

  private Expr call(Expr callee) {
    Span parenthesis = tokens.current().span();
    if (callee instanceof Expr.Sexp) {
      tokens.report(
          Diagnostic.error("an S-expression cannot be called", parenthesis)
              .withLabel("this starts a call")
              .withRelated(callee.span(), "this is data, not a function"));
    }
    List<Expr> arguments = elements(Construct.PARENTHESES);
    return new Expr.Call(callee, parenthesis, arguments, tokens.spanFrom(callee.span()));
  }

  private Expr index(Expr container) {
    Span bracket = delimiters.open(Construct.BRACKETS).span();
    Expr index = parser.scopes.expression();
    delimiters.close();
    return new Expr.Index(container, bracket, index, tokens.spanFrom(container.span()));
  }

  private Expr dotCall(Expr receiver) {
    if (!parser.atoms.atName()) {
      return brokenDotCall(receiver);
    }
    Name function = parser.atoms.name();
    // Empty parentheses are not part of a dot call: they call its result.
    boolean hasArguments =
        tokens.at(TokenKind.LEFT_PAREN)
            && !tokens.after(tokens.current()).is(TokenKind.RIGHT_PAREN);
    List<Expr> arguments = hasArguments ? elements(Construct.PARENTHESES) : List.of();
    return new Expr.DotCall(receiver, function, arguments, tokens.spanFrom(receiver.span()));
  }

  private Expr brokenDotCall(Expr receiver) {
    Diagnostic error = tokens.expected("a function's name after `.`");
    if (tokens.at(TokenKind.INTEGER)) {
      boolean isFraction = receiver instanceof Expr.IntLiteral;
      tokens.mismatch(error.withHelp(isFraction ? "Lama has only integers" : "index with `[...]`"));
      tokens.skip();
    } else {
      tokens.mismatch(error);
    }
    return new Expr.Broken(List.of(receiver), tokens.spanFrom(receiver.span()));
  }

  private Expr primary() {
    Span start = tokens.current().span();
    if (parser.atoms.atName()) {
      return new Expr.Identifier(parser.atoms.name(), start);
    }
    if (parser.atoms.atConstant()) {
      long value = parser.atoms.constant();
      return new Expr.IntLiteral(value, tokens.spanFrom(start));
    }
    return switch (tokens.current().kind()) {
      case STRING -> new Expr.StringLiteral(tokens.advance().text(), start);
      case SKIP -> new Expr.Skip(tokens.advance().span());
      case TAG -> sexp();
      case INFIX -> operatorValue();
      case FUN -> lambda();
      case LEFT_PAREN -> group();
      case LEFT_BRACKET -> new Expr.Array(elements(Construct.BRACKETS), tokens.spanFrom(start));
      case LEFT_BRACE -> new Expr.ListOf(elements(Construct.BRACES), tokens.spanFrom(start));
      case IF -> parser.control.conditional();
      case WHILE -> parser.control.whileLoop();
      case DO -> parser.control.doLoop();
      case FOR -> parser.control.forLoop();
      case CASE -> parser.control.caseOf();
      case LAZY, ETA -> delayed();
      case SYNTAX -> parser.grammars.syntax();
      case LET -> misplacedLet();
      default -> missing();
    };
  }

  /** {@code TAG [ "(" expr,+ ")" ]} */
  private Expr sexp() {
    Name tag = tokens.advance().name();
    Token next = tokens.current();
    List<Expr> fields = next.is(TokenKind.LEFT_PAREN) ? elements(Construct.PARENTHESES) : List.of();
    if (next.is(TokenKind.LEFT_PAREN) && fields.isEmpty()) {
      tokens.report(Mistakes.emptyFields(tag, tokens.spanFrom(next.span())));
    }
    return new Expr.Sexp(tag, fields, tokens.spanFrom(tag.span()));
  }

  /** {@code "infix" OPERATOR} */
  private Expr operatorValue() {
    Span start = tokens.advance().span();
    if (!tokens.at(TokenKind.SYMBOLS)) {
      tokens.mismatch(tokens.expected("an operator"));
      return new Expr.Broken(List.of(), start);
    }
    Name name = tokens.take(tokens.current().symbols());
    if (name.text().equals(OperatorTable.ASSIGNMENT)) {
      tokens.report(
          Diagnostic.error("assignment is not a function", tokens.spanFrom(start))
              .withLabel("`:=` needs a place on its left, not a value"));
      return new Expr.Broken(List.of(), tokens.spanFrom(start));
    }
    // An operator that is defined further down has no notation yet, but already has its name.
    Operator.Origin origin =
        parser
            .table
            .find(name.text())
            .map(OperatorTable.Entry::origin)
            .orElse(Operator.Origin.DEFINED);
    return new Expr.OperatorValue(new Operator(name, origin), tokens.spanFrom(start));
  }

  /** {@code "fun" parameters body} */
  private Expr lambda() {
    Span start = tokens.advance().span();
    if (tokens.at(TokenKind.NAME)) {
      tokens.mismatch(
          tokens.expected("`(`").withHelp("a function that is an expression has no name"));
      tokens.skip();
    }
    List<Pat> parameters = parser.definitions.parameters();
    Block body = parser.definitions.body();
    return new Expr.Lambda(parameters, body, tokens.spanFrom(start));
  }

  /** {@code "(" scope ")"} */
  private Expr group() {
    Span start = delimiters.open(Construct.PARENTHESES).span();
    Block block = parser.scopes.block();
    if (!tokens.at(TokenKind.COMMA)) {
      delimiters.close();
      return new Expr.Group(block, tokens.spanFrom(start));
    }
    tokens.mismatch(Mistakes.tuple(tokens.current().span()));
    List<Expr> parts = new ArrayList<>(List.of(new Expr.Group(block, block.span())));
    while (tokens.at(TokenKind.COMMA)) {
      tokens.skip();
      parts.add(parser.scopes.expression());
    }
    delimiters.close();
    return new Expr.Broken(parts, tokens.spanFrom(start));
  }

  /** {@code ( "lazy" | "eta" ) basic} */
  private Expr delayed() {
    Token keyword = tokens.advance();
    Expr operand = parser.operators.basic();
    Span span = tokens.spanFrom(keyword.span());
    if (keyword.is(TokenKind.ETA)) {
      return new Expr.Eta(keyword.span(), operand, span);
    }
    parser.usesLazy = true;
    return new Expr.Lazy(keyword.span(), operand, span);
  }

  private Expr misplacedLet() {
    tokens.report(
        Diagnostic.error("this `let` needs parentheses", tokens.current().span())
            .withLabel("a `let` cannot be an operand or an initialiser")
            .withHelp("write `(let ... in ...)`, which also shows where its body ends"));
    return parser.control.let(parser.operators::basic);
  }

  private Expr missing() {
    Token found = tokens.current();
    Diagnostic error = tokens.expected("an expression");
    tokens.mismatch(adviceOnMissing(tokens.previous(), found).map(error::withHelp).orElse(error));
    boolean isJunk =
        switch (found.kind()) {
          case INVALID, UNDERSCORE, DOT -> true;
          case SYMBOLS -> !delimiters.atAwaited();
          default -> false;
        };
    if (isJunk) {
      tokens.skip();
    }
    boolean goesOn =
        isJunk && !tokens.current().startsLine() && tokens.current().kind().startsExpression();
    List<Expr> parts = goesOn ? List.of(operand()) : List.of();
    return new Expr.Broken(parts, tokens.spanFrom(found.span()));
  }

  private static Optional<String> adviceOnMissing(Token previous, Token found) {
    if (previous.startsWith("++")) {
      return Optional.of("`++` joins two strings; to count, write `x := x + 1`");
    }
    return switch (found.kind()) {
      case VAR, PUBLIC ->
          Optional.of("definitions stand at the start of a scope; `(` opens a new one");
      case UNDERSCORE -> Optional.of("`_` can only be used in a pattern");
      case SYMBOLS -> found.text().equals("!") ? Habits.ofOperator("!") : Optional.empty();
      default -> Optional.empty();
    };
  }
}
