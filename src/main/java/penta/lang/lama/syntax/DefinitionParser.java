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
      case NAME -> followsModifier(tokens.after(first));
      default -> false;
    };
  }

  /** Recognises a word before a definition, as in {@code static fun f}. */
  private boolean followsModifier(Token keyword) {
    return !keyword.startsLine()
        && (keyword.is(TokenKind.VAR)
            || (keyword.is(TokenKind.FUN) && tokens.after(keyword).is(TokenKind.NAME)));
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
    } else if (first.is(TokenKind.NAME)) {
      skipModifier(first);
    } else {
      properDefinition(first, definitions);
    }
  }

  private void properDefinition(Token first, List<Decl> definitions) {
    boolean isPublic = publicMark();
    switch (tokens.current().kind()) {
      case FUN -> {
        tokens.advance();
        function(first, parser.atoms.definedName(), Optional.empty(), isPublic)
            .ifPresent(definitions::add);
      }
      case INFIX, INFIXL, INFIXR -> {
        OperatorHeads heads = new OperatorHeads(parser);
        Optional<Name> name = heads.head(isPublic);
        function(first, name, heads.anchor(), isPublic)
            .map(this::checkOperands)
            .ifPresent(definitions::add);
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

  private void skipModifier(Token word) {
    Diagnostic error =
        Diagnostic.error("unexpected " + word.describe() + " before a definition", word.span());
    tokens.mismatch(Habits.ofMisplacedWord(word).map(error::withHelp).orElse(error));
    tokens.skip();
    if (word.text().equals("external")) {
      // The declaration has no body, so it would not parse as a definition.
      tokens.skip();
      skipRestOfDefinition();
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
      if (name.isPresent()) {
        Optional<Expr> initializer = initializer();
        Span span = tokens.spanFrom(name.get().span());
        definitions.add(new Decl.Variable(name.get(), isPublic, initializer, span));
      }
    } while (anotherVariable());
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
    return delimiters.directlyIn(Construct.FOR_HEAD) && !isCommaBeforeVariable(tokens.current());
  }

  private boolean anotherVariable() {
    if (!atConditionOfFor() && tokens.accept(TokenKind.COMMA)) {
      return true;
    }
    if (tokens.accept(TokenKind.SEMICOLON)
        || parser.atEndOfEntry()
        || (tokens.at(TokenKind.WHILE) && delimiters.directlyIn(Construct.DO))) {
      return false;
    }
    if (delimiters.directlyIn(Construct.FOR_HEAD)) {
      tokens.mismatch(
          tokens
              .expected("`;`")
              .withHelp("a definition ends with `;` here too: `for var i = 0; skip, i < n, ...`"));
      return false;
    }
    if (tokens.startsVariableLine(tokens.current())) {
      tokens.mismatch(
          tokens
              .expected("`,`")
              .withLabel("")
              .withInsertion(tokens.endOfPrevious(), ",", "add `,` here"));
      return true;
    }
    tokens.mismatch(Habits.explain(Mistakes.missingSemicolon(tokens, "`,` or `;`"), tokens));
    delimiters.skipUntil(token -> endsDefinition(token) || isCommaBeforeVariable(token));
    return !tokens.accept(TokenKind.SEMICOLON) && tokens.accept(TokenKind.COMMA);
  }

  private boolean isCommaBeforeVariable(Token token) {
    Token name = tokens.after(token);
    Token next = tokens.after(name);
    boolean initializes = next.startsWith("=") && !next.startsWith("==");
    return token.is(TokenKind.COMMA)
        && name.is(TokenKind.NAME)
        && (initializes || next.is(TokenKind.COMMA) || next.is(TokenKind.SEMICOLON));
  }

  private static boolean endsDefinition(Token token) {
    return token.is(TokenKind.SEMICOLON) || token.startsLine();
  }

  /** Skips to the end of the line, or past a {@code ;} before that. */
  void skipRestOfDefinition() {
    delimiters.skipUntil(DefinitionParser::endsDefinition);
    tokens.accept(TokenKind.SEMICOLON);
  }

  /** {@code function = parameters body} */
  private Optional<Decl.Function> function(
      Token first, Optional<Name> name, Optional<Name> anchor, boolean isPublic) {
    List<Pat> parameters = parameters();
    Block body = body();
    Span span = tokens.spanFrom(first.span());
    if (tokens.at(TokenKind.SEMICOLON)) {
      if (tokens.previous().is(TokenKind.RIGHT_BRACE)) {
        tokens.report(Mistakes.semicolonAfterFunction(tokens.current()));
      }
      tokens.advance();
    }
    return name.map(known -> new Decl.Function(known, anchor, isPublic, parameters, body, span));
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
    if (tokens.at(TokenKind.LEFT_BRACE)) {
      delimiters.open(Construct.BODY);
    } else if (Layout.isIndented(tokens.current(), tokens.previous())) {
      delimiters.assume(Construct.BODY);
    } else {
      return new Block(List.of(), Optional.empty(), tokens.endOfPrevious());
    }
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
