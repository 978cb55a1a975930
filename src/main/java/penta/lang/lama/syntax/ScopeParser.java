package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** Parses scopes and sequences. This is where the parser picks itself up after most errors. */
final class ScopeParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Delimiters delimiters;

  ScopeParser(Parser parser, Tokens tokens, Delimiters delimiters) {
    this.parser = parser;
    this.tokens = tokens;
    this.delimiters = delimiters;
  }

  /** {@code scope = { definition } [ expr ]} */
  Block block() {
    parser.table.enterScope();
    Block block = blockInCurrentScope();
    parser.table.exitScope();
    return block;
  }

  /** Parses a scope whose operators stay usable after it. */
  Block blockInCurrentScope() {
    Span start = tokens.current().span();
    List<Decl> definitions = parser.definitions.definitions();
    Optional<Expr> body = body();
    return new Block(definitions, body, tokens.spanFrom(start));
  }

  /** Parses a scope's expression, if it has one. */
  Optional<Expr> body() {
    return atEndOfScope() ? Optional.empty() : Optional.of(sequence(step(true), true));
  }

  /** Parses the rest of a scope's expression, whose first primary has been read. */
  Expr bodyFrom(Expr primary) {
    return sequence(parser.operators.basicFrom(parser.operands.suffixes(primary)), true);
  }

  /** {@code expr = basic [ ";" expr ] | let} */
  Expr expression() {
    return sequence(step(false), false);
  }

  private Expr step(boolean inScope) {
    if (tokens.at(TokenKind.LET) && !parser.atoms.atName()) {
      return parser.control.let(() -> sequence(step(inScope), inScope));
    }
    return parser.operators.basic();
  }

  /** Only in a scope is a token that cannot follow an expression taken for a missing {@code ;}. */
  private Expr sequence(Expr first, boolean inScope) {
    List<Expr> steps = new ArrayList<>();
    steps.add(first);
    while (tokens.at(TokenKind.SEMICOLON) ? semicolon() : inScope && goesOnWithoutSemicolon()) {
      if (!parser.definitions.atDefinition()) {
        steps.add(step(inScope));
      } else if (delimiters.atOutdent()) {
        break;
      } else {
        steps.add(lateDefinitions(first));
      }
    }
    return steps.size() == 1 ? first : new Expr.Sequence(steps, tokens.spanFrom(first.span()));
  }

  /** Passes a {@code ;}, and tells whether an expression follows. */
  private boolean semicolon() {
    Token semicolon = tokens.advance();
    while (tokens.at(TokenKind.SEMICOLON)) {
      tokens.mismatch(Mistakes.trailingSemicolon(semicolon, "another `;`"));
      tokens.skip();
    }
    skipUnmatched();
    if (delimiters.atOwnDelimiter() && !tokens.at(TokenKind.DO) && !parser.atEndOfEntry()) {
      tokens.mismatch(Mistakes.trailingSemicolon(semicolon, tokens.current().describe()));
      return false;
    }
    return !atEndOfScope() && !parser.control.atBranchWithoutBar();
  }

  /** Reports what follows an expression, unless it ends the scope, and finds the next step. */
  private boolean goesOnWithoutSemicolon() {
    while (true) {
      skipUnmatched();
      if (tokens.at(TokenKind.SEMICOLON)) {
        return semicolon();
      }
      if (atEndOfScope() || atEndOfLoopPart() || atMissingDelimiter()) {
        return false;
      }
      if (parser.definitions.atDefinition()) {
        return true;
      }
      boolean startsStep =
          tokens.current().startsLine() && tokens.current().kind().startsExpression();
      tokens.mismatch(
          Habits.explain(Mistakes.missingSemicolon(tokens, "`;` or an operator"), tokens));
      if (startsStep) {
        return true;
      }
      skipRestOfStep();
    }
  }

  private void skipRestOfStep() {
    // In `int x` or `return x`, the first word is no more a variable than the second.
    parser.damage.markPossibleDefinition(tokens.previous().text());
    Token first = tokens.current();
    if (!first.kind().opens()) {
      tokens.skip();
    }
    int start = first.span().start();
    delimiters.skipUntil(
        token ->
            token.span().start() > start && (token.is(TokenKind.SEMICOLON) || token.startsLine()));
  }

  /** Reads definitions that follow an expression as if a new scope had been opened for them. */
  private Expr lateDefinitions(Expr firstStep) {
    Token keyword = tokens.current();
    Span first = firstStep.span();
    if (!keyword.is(TokenKind.IMPORT)) {
      tokens.mismatch(Mistakes.lateDefinition(keyword, first));
    }
    Block block = block();
    return new Expr.Broken(List.of(new Expr.Group(block, block.span())), block.span());
  }

  /** Reports and skips closing tokens that belong to nothing. */
  void skipUnmatched() {
    while (tokens.current().kind().endsScope()
        && !delimiters.atAwaited()
        && !delimiters.atWrongCloser()
        && !parser.atoms.atName()) {
      Token token = tokens.current();
      tokens.mismatch(Mistakes.unmatched(token));
      tokens.skip();
      if (token.is(TokenKind.THEN) || token.is(TokenKind.OF)) {
        skipThrough(token.is(TokenKind.THEN) ? TokenKind.FI : TokenKind.ESAC);
      }
    }
  }

  /** Skips the rest of a construct whose first keyword is missing. */
  private void skipThrough(TokenKind closer) {
    delimiters.skipUntil(token -> token.is(closer));
    if (tokens.at(closer)) {
      tokens.skip();
    }
  }

  private boolean atEndOfScope() {
    return (tokens.current().kind().endsScope() && !parser.atoms.atName())
        || (tokens.at("|") && delimiters.anywhereIn(Construct.CASE));
  }

  private boolean atEndOfLoopPart() {
    return (tokens.at(TokenKind.WHILE) && delimiters.directlyIn(Construct.DO))
        || (tokens.at(TokenKind.DO) && delimiters.anywhereIn(Construct.FOR_HEAD));
  }

  /** Tells whether it is the enclosing construct that lacks something here, not the sequence. */
  private boolean atMissingDelimiter() {
    return delimiters.atWrongCloser()
        || parser.control.atBranchWithoutBar()
        || delimiters.atOutdent()
        || delimiters.directlyIn(Construct.FOR_HEAD);
  }
}
