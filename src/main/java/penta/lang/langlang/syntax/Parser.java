package penta.lang.langlang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.langlang.runtime.Integers;
import penta.lang.support.Abandoned;
import penta.source.Source;
import penta.source.Span;

/**
 * Parses a program by recursive descent. After an error it gives up the statement and goes on with
 * the next, so each statement has at most one.
 */
public final class Parser {
  private final Tokens tokens;
  private boolean isEntry;

  private Parser(Source source, Diagnostics diagnostics) {
    this.tokens = new Tokens(Lexer.tokenize(source, diagnostics), diagnostics);
  }

  /** {@code program = statement { statement }} */
  public static List<Expr> parse(Source source, Diagnostics diagnostics) {
    Parser parser = new Parser(source, diagnostics);
    List<Expr> statements = new ArrayList<>();
    do {
      statements.add(parser.statement());
    } while (!parser.tokens.atEnd());
    return statements;
  }

  /** Parses an entry of a session, which may be empty and may lack its last {@code ;}. */
  public static List<Expr> parseEntry(Source source, Diagnostics diagnostics) {
    Parser parser = new Parser(source, diagnostics);
    parser.isEntry = true;
    List<Expr> statements = new ArrayList<>();
    while (!parser.tokens.atEnd()) {
      statements.add(parser.statement());
    }
    return statements;
  }

  /** {@code statement = expression ";"} */
  private Expr statement() {
    int start = tokens.position();
    Span first = tokens.current().span();
    try {
      Expr expression = expression();
      if (!tokens.accept(TokenKind.SEMICOLON) && !(isEntry && tokens.atEnd())) {
        throw tokens.abandon(Mistakes.missingSemicolon(tokens));
      }
      return expression;
    } catch (Abandoned _) {
      skipRestOfStatement();
      return new Expr.Broken(tokens.namesSince(start), tokens.spanFrom(first));
    }
  }

  /** Passes the next {@code ;}, or stops at a line that looks like the start of a statement. */
  private void skipRestOfStatement() {
    while (!tokens.atEnd() && !(tokens.current().startsLine() && tokens.atStatement())) {
      if (tokens.advance().is(TokenKind.SEMICOLON)) {
        return;
      }
    }
  }

  /** {@code expression = combination [ "+" expression ]} */
  private Expr expression() {
    return tokens.nested(this::concatenation);
  }

  private Expr concatenation() {
    Expr left = combination();
    if (!tokens.at(TokenKind.PLUS)) {
      return left;
    }
    return binary(left, Operator.CONCATENATION, tokens.advance(), concatenation());
  }

  /** {@code combination = postfix [ ("U" | "I") combination ]} */
  private Expr combination() {
    Expr left = postfix();
    return switch (tokens.current().kind()) {
      case UNION -> binary(left, Operator.UNION, tokens.advance(), combination());
      case INTERSECTION -> binary(left, Operator.INTERSECTION, tokens.advance(), combination());
      default -> left;
    };
  }

  /** {@code postfix = primary { "^" primary | "*" primary | "*" }} */
  private Expr postfix() {
    Expr left = primary();
    while (tokens.at(TokenKind.CARET) || tokens.at(TokenKind.STAR)) {
      Token symbol = tokens.advance();
      if (symbol.is(TokenKind.CARET)) {
        left = binary(left, Operator.POWER, symbol, primary());
      } else if (tokens.current().kind().startsExpression()) {
        left = binary(left, Operator.COUNTED_STAR, symbol, primary());
      } else {
        left = new Expr.Star(left, symbol.span(), tokens.spanFrom(left.span()));
      }
    }
    return left;
  }

  private static Expr binary(Expr left, Operator operator, Token symbol, Expr right) {
    return new Expr.Binary(left, operator, symbol.span(), right, left.span().to(right.span()));
  }

  /**
   * {@code primary = INTEGER | STRING | NAME | "readint" | "readlang" | parenthesised | language |
   * assignment | print}
   */
  private Expr primary() {
    Token token = tokens.current();
    return switch (token.kind()) {
      case INTEGER -> new Expr.IntegerLiteral(Integers.parse(token.text()), take());
      case STRING -> new Expr.StringLiteral(lettersOf(token), take());
      case NAME -> tokens.atAssignment() ? assignment() : name();
      case READ_INTEGER -> new Expr.ReadInteger(take());
      case READ_LANGUAGE -> new Expr.ReadLanguage(take());
      case LEFT_PAREN -> parenthesised();
      case LEFT_BRACE -> language();
      case PRINT -> print();
      default -> throw tokens.abandon(Mistakes.missingExpression(tokens));
    };
  }

  private Expr.Name name() {
    Span span = take();
    return new Expr.Name(span.text(), span);
  }

  /** {@code parenthesised = "(" expression ")"} */
  private Expr parenthesised() {
    Token opener = tokens.advance();
    Expr inner = expression();
    if (!tokens.accept(TokenKind.RIGHT_PAREN)) {
      throw tokens.abandon(Mistakes.unclosed(tokens.current(), opener, "an operator or `)`"));
    }
    return new Expr.Parenthesised(inner, tokens.spanFrom(opener.span()));
  }

  /** {@code language = "{" STRING { "," STRING } "}"} */
  private Expr language() {
    Token opener = tokens.advance();
    List<String> words = new ArrayList<>();
    do {
      if (!tokens.at(TokenKind.STRING)) {
        throw tokens.abandon(Mistakes.missingWord(tokens));
      }
      words.add(lettersOf(tokens.advance()));
    } while (tokens.accept(TokenKind.COMMA));
    if (!tokens.accept(TokenKind.RIGHT_BRACE)) {
      throw tokens.abandon(Mistakes.unclosed(tokens.current(), opener, "`,` or `}`"));
    }
    return new Expr.LanguageLiteral(words, tokens.spanFrom(opener.span()));
  }

  /** {@code assignment = NAME "=" expression} */
  private Expr assignment() {
    Expr.Name name = name();
    tokens.advance();
    Expr value = expression();
    return new Expr.Assignment(name, value, tokens.spanFrom(name.span()));
  }

  /**
   * {@code print = "print" expression [ expression ]}
   *
   * <p>A limit never starts as a statement does, since that means a forgotten semicolon.
   */
  private Expr print() {
    Span keyword = take();
    Expr value = expression();
    boolean hasLimit = tokens.current().kind().startsExpression() && !tokens.atStatement();
    Optional<Expr> limit = hasLimit ? Optional.of(expression()) : Optional.empty();
    return new Expr.Print(keyword, value, limit, tokens.spanFrom(keyword));
  }

  private Span take() {
    return tokens.advance().span();
  }

  private static String lettersOf(Token string) {
    String quoted = string.text();
    return quoted.substring(1, quoted.length() - 1);
  }
}
