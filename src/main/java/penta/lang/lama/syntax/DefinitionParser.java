package penta.lang.lama.syntax;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Parses the definitions of variables, functions and operators. */
final class DefinitionParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Delimiters delimiters;

  DefinitionParser(Parser parser, Tokens tokens, Delimiters delimiters) {
    this.parser = parser;
    this.tokens = tokens;
    this.delimiters = delimiters;
  }

  /** Tells whether a definition starts here, or an import that is out of place. */
  boolean atDefinition() {
    Token first = tokens.current();
    return switch (first.kind()) {
      case VAR, PUBLIC, INFIXL, INFIXR, IMPORT -> !parser.atoms.atName();
      case FUN -> !tokens.after(first).is(TokenKind.LEFT_PAREN);
      case INFIX -> startsOperatorHead(tokens.after(first));
      default -> false;
    };
  }

  private boolean startsOperatorHead(Token operator) {
    if (!operator.is(TokenKind.SYMBOLS)) {
      return true;
    }
    Token next = tokens.after(operator, operator.symbols().length());
    return OperatorHeads.placementNamed(next).isPresent() || parser.lookahead.isFunctionHead(next);
  }

  /** {@code { definition }} */
  List<Decl> definitions() {
    List<Decl> definitions = new ArrayList<>();
    parser.scopes.skipUnmatched();
    while (atDefinition()) {
      tokens.descend();
      definition(definitions);
      tokens.ascend();
      parser.scopes.skipUnmatched();
    }
    return definitions;
  }

  /** {@code definition = ( "var" | "public" ) variables | [ "public" ] ( function | operator )} */
  private void definition(List<Decl> definitions) {
    Token first = tokens.current();
    if (first.is(TokenKind.IMPORT)) {
      tokens.report(Mistakes.lateImport(first));
      parser.importList();
      return;
    }
    boolean isPublic = publicMark();
    switch (tokens.current().kind()) {
      case FUN -> {
        tokens.advance();
        function(first, parser.atoms.definedName(), isPublic).ifPresent(definitions::add);
      }
      case INFIX, INFIXL, INFIXR -> {
        Optional<Name> name = new OperatorHeads(parser).head(isPublic);
        function(first, name, isPublic).map(this::checkOperands).ifPresent(definitions::add);
      }
      default -> {
        if (first.is(TokenKind.PUBLIC) && tokens.at(TokenKind.VAR)) {
          tokens.report(publicVar(tokens.current().span()));
        }
        tokens.accept(TokenKind.VAR);
        variables(isPublic, definitions);
      }
    }
  }

  private boolean publicMark() {
    if (!tokens.at(TokenKind.PUBLIC)) {
      return false;
    }
    boolean atTopLevel = delimiters.directlyIn(Construct.UNIT);
    if (!atTopLevel) {
      tokens.mismatch(
          Diagnostic.error("only a top-level definition can be public", tokens.current().span())
              .withLabel("this is in an inner scope"));
    }
    tokens.advance();
    return atTopLevel;
  }

  private static Diagnostic publicVar(Span var) {
    return Diagnostic.error("unexpected `var` after `public`", var)
        .withLabel("remove this")
        .withHelp("`public` takes the place of `var`: write `public x = 1;`")
        .withReplacement("");
  }

  /** {@code variables = ( NAME [ "=" basic ] ),+ ";"} */
  private void variables(boolean isPublic, List<Decl> definitions) {
    do {
      Optional<Name> name = parser.atoms.definedName();
      if (name.isEmpty()) {
        break;
      }
      Optional<Expr> initializer = initializer();
      Span span = tokens.spanFrom(name.get().span());
      definitions.add(new Decl.Variable(name.get(), isPublic, initializer, span));
    } while (!atConditionOfFor() && tokens.accept(TokenKind.COMMA));
    endOfVariables();
  }

  private Optional<Expr> initializer() {
    if (tokens.at(":=")) {
      tokens.report(
          tokens
              .expected("`=`")
              .withHelp("`=` gives a new variable its first value; `:=` assigns it later")
              .withReplacement("="));
      tokens.take(":=");
    } else if (!tokens.accept("=")) {
      return Optional.empty();
    }
    return Optional.of(parser.operators.basic());
  }

  /** Recognises {@code for var i = 0, i < n}, where the comma would go on with the definition. */
  private boolean atConditionOfFor() {
    if (!tokens.at(TokenKind.COMMA) || !delimiters.directlyIn(Construct.FOR_HEAD)) {
      return false;
    }
    Token name = tokens.after(tokens.current());
    Token next = tokens.after(name);
    boolean initializes = next.startsWith("=") && !next.startsWith("==");
    return !name.is(TokenKind.NAME)
        || !(initializes || next.is(TokenKind.COMMA) || next.is(TokenKind.SEMICOLON));
  }

  private void endOfVariables() {
    if (tokens.accept(TokenKind.SEMICOLON)
        || (tokens.at(TokenKind.WHILE) && delimiters.directlyIn(Construct.DO))) {
      return;
    }
    if (delimiters.directlyIn(Construct.FOR_HEAD)) {
      tokens.mismatch(
          tokens
              .expected("`;`")
              .withHelp("a definition ends with `;` here too: `for var i = 0; skip, i < n, ...`"));
    } else {
      tokens.mismatch(Habits.explain(Mistakes.missingSemicolon(tokens, "`,` or `;`"), tokens));
    }
    delimiters.skipUntil(token -> token.is(TokenKind.SEMICOLON) || token.startsLine());
    if (tokens.at(TokenKind.SEMICOLON)) {
      tokens.advance();
    }
  }

  /** {@code function = parameters body} */
  private Optional<Decl.Function> function(Token first, Optional<Name> name, boolean isPublic) {
    List<Pat> parameters = parameters();
    Block body = body();
    Span span = tokens.spanFrom(first.span());
    if (tokens.at(TokenKind.SEMICOLON)) {
      tokens.mismatch(Mistakes.semicolonAfterFunction(tokens.current()));
      tokens.advance();
    }
    return name.map(known -> new Decl.Function(known, isPublic, parameters, body, span));
  }

  private Decl.Function checkOperands(Decl.Function operator) {
    int count = operator.parameters().size();
    if (count != 2 && !parser.damage.touches(operator.span())) {
      Name name = operator.name();
      tokens.report(
          Diagnostic.error("an operator must have two parameters", name.span())
              .withLabel(quote(name.text()) + " has " + count));
    }
    return operator;
  }

  List<Pat> parameters() {
    if (!tokens.at(TokenKind.LEFT_PAREN)) {
      tokens.mismatch(
          tokens
              .expected("`(`")
              .withHelp("parameters stand in parentheses, even if there are none"));
      delimiters.skipUntil(DefinitionParser::resumesFunction);
    }
    return tokens.at(TokenKind.LEFT_PAREN) ? parser.patterns.parameters() : List.of();
  }

  /** {@code body = "{" scope "}"} */
  Block body() {
    if (!tokens.at(TokenKind.LEFT_BRACE)) {
      tokens.mismatch(tokens.expected("`{`").withHelp("a function's body stands between braces"));
      delimiters.skipUntil(token -> !token.is(TokenKind.LEFT_PAREN) && resumesFunction(token));
    }
    if (!tokens.at(TokenKind.LEFT_BRACE)) {
      return new Block(List.of(), Optional.empty(), tokens.endOfPrevious());
    }
    delimiters.open(Construct.BODY);
    Block body = parser.scopes.block();
    delimiters.close();
    return body;
  }

  private static boolean resumesFunction(Token token) {
    return token.is(TokenKind.LEFT_PAREN)
        || token.is(TokenKind.LEFT_BRACE)
        || token.is(TokenKind.SEMICOLON)
        || token.startsLine();
  }
}
