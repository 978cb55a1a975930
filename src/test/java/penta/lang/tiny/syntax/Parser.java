package penta.lang.tiny.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Abandoned;
import penta.lang.tiny.syntax.Expr.Name;
import penta.source.Source;
import penta.source.Span;

/** Parses functions and statements by recursive descent. Each rule is quoted above its method. */
public final class Parser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new ExpressionParser(tokens);
  }

  public static SyntaxTree parse(Source source, Diagnostics diagnostics) {
    return new Parser(new Tokens(Lexer.tokenize(source), diagnostics)).program();
  }

  /** {@code program = { function } { statement }} */
  private SyntaxTree program() {
    List<SyntaxTree.Function> functions = new ArrayList<>();
    while (tokens.at("fun")) {
      attempt(this::function).ifPresent(functions::add);
    }
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.atEnd()) {
      if (tokens.at("}")) {
        tokens.mismatch(tokens.expected("a statement"));
        tokens.advance();
      } else {
        attempt(this::statement).ifPresent(statements::add);
      }
    }
    return new SyntaxTree(functions, statements);
  }

  /** {@code function = "fun" NAME list(NAME) block} */
  private SyntaxTree.Function function() {
    Span keyword = tokens.advance().span();
    return new SyntaxTree.Function(
        tokens.name(), tokens.list(tokens::name), block(), tokens.spanFrom(keyword));
  }

  /** {@code block = "{" { statement } "}"} */
  private Stmt.Block block() {
    Token opener = tokens.expect("{");
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.at("}") && !tokens.atEnd()) {
      attempt(this::statement).ifPresent(statements::add);
    }
    Span inside = opener.span().gapTo(tokens.current().span());
    // An editor still wants to know what is in a block that is not closed yet.
    if (!tokens.accept("}")) {
      tokens.mismatch(tokens.unclosed(opener, "`}`"));
    }
    return new Stmt.Block(statements, inside);
  }

  /**
   *
   *
   * <pre>
   * statement = [ "var" ] NAME "=" value | ( "print" | "return" ) value
   *           | "if" expression block [ "else" block ] | "while" expression block
   * </pre>
   */
  private Stmt statement() {
    Span first = tokens.current().span();
    if (tokens.at(TokenKind.NAME)) {
      return new Stmt.Assign(target(), value());
    } else if (tokens.accept("var")) {
      return new Stmt.Var(target(), value());
    } else if (tokens.accept("print")) {
      return new Stmt.Print(first, value());
    } else if (tokens.accept("return")) {
      return new Stmt.Return(first, value());
    } else if (tokens.accept("if")) {
      return new Stmt.If(expressions.expression(), block(), otherwise());
    } else if (tokens.accept("while")) {
      return new Stmt.While(first, expressions.expression(), block());
    }
    throw tokens.abandon(tokens.expected("a statement"));
  }

  private Optional<Stmt.Block> otherwise() {
    return tokens.accept("else") ? Optional.of(block()) : Optional.empty();
  }

  private Name target() {
    Name name = tokens.name();
    tokens.expect("=");
    return name;
  }

  /**
   * {@code value = expression ";"}
   *
   * <p>The statement outlives an error in here, so that the uses of its variable are no errors.
   */
  private Expr value() {
    return attempt(this::terminatedExpression).orElseGet(Expr.Broken::new);
  }

  private Expr terminatedExpression() {
    Expr value = expressions.expression();
    tokens.expect(";");
    return value;
  }

  /** Follows a rule, or after an error in it goes on to the next statement. */
  private <T> Optional<T> attempt(Supplier<T> rule) {
    try {
      return Optional.of(tokens.nested(rule));
    } catch (Abandoned _) {
      tokens.skipStatement();
      return Optional.empty();
    }
  }
}
