package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Parses {@code syntax} expressions, the notation for the library's parser combinators. */
final class GrammarParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Delimiters delimiters;

  GrammarParser(Parser parser, Tokens tokens, Delimiters delimiters) {
    this.parser = parser;
    this.tokens = tokens;
    this.delimiters = delimiters;
  }

  /** {@code "syntax" "(" choice ")"} */
  Expr syntax() {
    Span start = tokens.advance().span();
    if (!tokens.at(TokenKind.LEFT_PAREN)) {
      tokens.mismatch(tokens.expected("`(` after `syntax`"));
      return new Expr.Broken(List.of(), start);
    }
    parser.usesSyntax = true;
    return new Expr.Syntax(choice(), tokens.spanFrom(start));
  }

  /** {@code "(" alternative { "|" alternative } ")"} */
  private Grammar.Choice choice() {
    Span start = delimiters.open(Construct.PARENTHESES).span();
    tokens.descend();
    List<Grammar.Alternative> alternatives = new ArrayList<>();
    do {
      alternatives.add(alternative());
    } while (tokens.accept("|"));
    tokens.ascend();
    delimiters.close();
    return new Grammar.Choice(alternatives, tokens.spanFrom(start));
  }

  /** {@code alternative = item { item } [ "{" scope "}" ]} */
  private Grammar.Alternative alternative() {
    Span start = tokens.current().span();
    List<Grammar.Item> items = new ArrayList<>();
    do {
      items.add(item());
    } while (atItem());
    Optional<Block> action =
        tokens.at(TokenKind.LEFT_BRACE) ? Optional.of(parser.definitions.body()) : Optional.empty();
    return new Grammar.Alternative(items, action, tokens.spanFrom(start));
  }

  private boolean atItem() {
    return parser.atoms.atName()
        || tokens.at(TokenKind.LEFT_PAREN)
        || tokens.at(TokenKind.STRING)
        || tokens.at("-")
        || tokens.at("$")
        || atBinding();
  }

  private boolean atBinding() {
    return parser.lookahead.isPatternBefore(tokens.current(), "=");
  }

  /** {@code item = [ "-" ] [ pattern "=" ] parser [ "*" | "+" | "?" ]} */
  private Grammar.Item item() {
    Span start = tokens.current().span();
    boolean omitted = tokens.accept("-");
    Optional<Pat> pattern = Optional.empty();
    if (atBinding()) {
      pattern = Optional.of(parser.patterns.pattern());
      delimiters.separator("=");
    }
    Grammar item = repeated(primary());
    return new Grammar.Item(omitted, pattern, item, tokens.spanFrom(start));
  }

  private Grammar repeated(Grammar once) {
    Grammar.Repetition repetition;
    if (tokens.accept("*")) {
      repetition = Grammar.Repetition.ZERO_OR_MORE;
    } else if (tokens.accept("+")) {
      repetition = Grammar.Repetition.ONE_OR_MORE;
    } else if (tokens.accept("?")) {
      repetition = Grammar.Repetition.OPTIONAL;
    } else {
      return once;
    }
    return new Grammar.Repeated(once, repetition, tokens.spanFrom(once.span()));
  }

  /** {@code parser = NAME { "[" expr,* "]" } | "(" choice ")" | "$(" expr ")"} */
  private Grammar primary() {
    Token first = tokens.current();
    if (first.is(TokenKind.LEFT_PAREN)) {
      return choice();
    }
    Expr embedded;
    if (parser.atoms.atName()) {
      embedded = applied(new Expr.Identifier(parser.atoms.name(), first.span()));
    } else if (tokens.at("$") && tokens.after(first, 1).is(TokenKind.LEFT_PAREN)) {
      tokens.take("$");
      delimiters.open(Construct.PARENTHESES);
      embedded = parser.scopes.expression();
      delimiters.close();
    } else {
      embedded = missing();
    }
    return new Grammar.Embedded(embedded, tokens.spanFrom(first.span()));
  }

  private Expr applied(Expr name) {
    Expr callee = name;
    while (tokens.at(TokenKind.LEFT_BRACKET) && !atBinding()) {
      Span bracket = tokens.current().span();
      List<Expr> arguments = parser.operands.elements(Construct.BRACKETS);
      callee = new Expr.Call(callee, bracket, arguments, tokens.spanFrom(name.span()));
    }
    return callee;
  }

  private Expr missing() {
    Token found = tokens.current();
    Diagnostic error = tokens.expected("a parser");
    tokens.mismatch(
        found.is(TokenKind.STRING)
            ? error.withHelp("in `syntax`, arguments stand in square brackets: `token[\"...\"]`")
            : error.withHelp("a parser is a name, `(alternatives)` or `$(expression)`"));
    if (found.is(TokenKind.STRING) || (found.is(TokenKind.SYMBOLS) && !found.text().equals("|"))) {
      tokens.skip();
    }
    return new Expr.Broken(List.of(), tokens.spanFrom(found.span()));
  }
}
