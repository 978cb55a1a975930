package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.ASSIGN;
import static penta.lang.conlanglang.syntax.TokenKind.BAR;
import static penta.lang.conlanglang.syntax.TokenKind.COMMA;
import static penta.lang.conlanglang.syntax.TokenKind.GREATER;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.LESS;
import static penta.lang.conlanglang.syntax.TokenKind.NAME;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.SEMICOLON;
import static penta.lang.conlanglang.syntax.TokenKind.TAG;
import static penta.lang.conlanglang.syntax.TokenKind.TYPEDEF_NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.conlanglang.syntax.Statement.Block;
import penta.lang.conlanglang.syntax.Statement.Declaration;
import penta.lang.support.Abandoned;
import penta.source.Source;
import penta.source.Span;

/**
 * Parses a program by recursive descent. This class has the rules for statements, and holds those
 * that have the others. A statement with a syntax error is given up as a whole.
 */
public final class Parser {
  final Tokens tokens;
  final TypeParser types;
  final OperatorParser operators;
  final OperandParser operands;
  final ControlParser control;
  private boolean isEntry;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    types = new TypeParser(tokens);
    operators = new OperatorParser(this, tokens);
    operands = new OperandParser(this, tokens);
    control = new ControlParser(this, tokens);
  }

  /** {@code program = statement ";" { statement ";" }} */
  public static List<Statement> parse(Source source, Diagnostics diagnostics) {
    Tokens tokens = new Tokens(Lexer.tokenize(source), diagnostics);
    if (tokens.atEnd()) {
      tokens.report(
          Diagnostic.error("the program is empty", tokens.current().span())
              .withHelp("it needs at least one statement, such as `sprint('hello');`"));
    }
    return new Parser(tokens).statements();
  }

  /** Parses an entry of a session, which may be empty and may lack its last {@code ;}. */
  public static List<Statement> parseEntry(Source source, Diagnostics diagnostics) {
    Parser parser = new Parser(new Tokens(Lexer.tokenize(source), diagnostics));
    parser.isEntry = true;
    return parser.statements();
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    while (!tokens.atEnd()) {
      statements.add(terminatedStatement());
    }
    return statements;
  }

  /** {@code block = "{" statement ";" { statement ";" } "}"} */
  Block block() {
    Token opener = tokens.expect(LEFT_BRACE);
    List<Statement> statements = new ArrayList<>();
    while (!tokens.at(RIGHT_BRACE) && !tokens.atEnd()) {
      statements.add(terminatedStatement());
    }
    tokens.close(opener, RIGHT_BRACE, "`}`");
    Span span = tokens.spanFrom(opener.span());
    if (statements.isEmpty()) {
      tokens.report(
          Diagnostic.error("the block is empty", span)
              .withHelp(
                  "every block has a value; if none is needed, write `{ 0; }` with type `int`"));
      statements.add(new Expr.Broken(List.of(), span));
    }
    return new Block(statements, span);
  }

  Expr expression() {
    return operators.expression();
  }

  private Statement terminatedStatement() {
    int start = tokens.position();
    try {
      Statement statement = statement();
      semicolon();
      return statement;
    } catch (Abandoned _) {
      return tokens.skipStatement(start);
    }
  }

  /** Where a line or a block ends, the semicolon has merely been forgotten. */
  private void semicolon() {
    if (tokens.accept(SEMICOLON) || (isEntry && tokens.atEnd())) {
      return;
    }
    Diagnostic error = tokens.expected("`;`");
    Span gap = tokens.previous().span().gapAfter();
    if (tokens.atEnd() || tokens.at(RIGHT_BRACE)) {
      tokens.mismatch(
          error.withHelp("every statement ends with `;`, also the last one").withFix(gap, ";"));
    } else if (tokens.startsLine() && !tokens.followsOpenQuote()) {
      tokens.mismatch(error.withInsertion(gap, ";", "add `;` here"));
    } else {
      throw tokens.abandon(error);
    }
  }

  /** {@code statement = tagSet | typedef | expression} */
  private Statement statement() {
    if (tokens.peek(1).is(ASSIGN)) {
      return expression();
    }
    return switch (tokens.current().kind()) {
      case TYPE -> tagSet();
      case TYPEDEF -> typedef();
      default -> expression();
    };
  }

  /** {@code tagSet = "type" NAME "=" "{" tag { ("," | "|") tag } "}"} */
  private Statement tagSet() {
    Span start = tokens.advance().span();
    Name name = tokens.expect(NAME, "a name for the set", "it starts with a small letter").name();
    tokens.expect(ASSIGN);
    Token opener = tokens.expect(LEFT_BRACE);
    List<Declaration> tags = new ArrayList<>();
    do {
      tags.add(tag());
    } while (tokens.accept(COMMA) || tokens.accept(BAR));
    tokens.close(opener, RIGHT_BRACE, "`,` or `}`");
    return new Statement.TagSet(name, tags, tokens.spanFrom(start));
  }

  /** {@code tag = TAG "<" type ">"} */
  private Declaration tag() {
    String rule = "a tag has a capital letter and a base, as in `Noun<string>`";
    Name name = tokens.expect(TAG, "a tag", rule).name();
    tokens.expect(LESS, "`<`", rule);
    TypeExpr base = types.type();
    tokens.expect(GREATER);
    return new Declaration(base, name);
  }

  /** {@code typedef = "typedef" TYPEDEF_NAME "=" children(declaration)} */
  private Statement typedef() {
    Span start = tokens.advance().span();
    Name name = tokens.expect(TYPEDEF_NAME, "a name such as `$Word`").name();
    tokens.expect(ASSIGN);
    List<Declaration> children = children(types::declaration);
    return new Statement.Typedef(name, children, tokens.spanFrom(start));
  }

  /** {@code children(child) = "{" child { ";" child } [ ";" ] "}"} */
  <T> List<T> children(Supplier<T> child) {
    Token opener = tokens.expect(LEFT_BRACE);
    List<T> children = new ArrayList<>();
    do {
      children.add(child.get());
    } while (tokens.accept(SEMICOLON) && !tokens.at(RIGHT_BRACE));
    tokens.close(opener, RIGHT_BRACE, "`;` or `}`");
    return children;
  }
}
