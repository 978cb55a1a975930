package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.COMMA;
import static penta.lang.conlanglang.syntax.TokenKind.END;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Abandoned;
import penta.lang.support.Nesting;
import penta.lang.support.TokenCursor;
import penta.lang.support.Wording;
import penta.source.Span;

/** The parser's place among the tokens, and the errors on the way there. */
final class Tokens extends TokenCursor<TokenKind, Token> {
  private static final int NEVER = -1;

  private final Diagnostics diagnostics;
  private final Nesting nesting = new Nesting();
  private final Resumption resumption;
  private int lastErrorAt = NEVER;

  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    super(tokens);
    this.diagnostics = diagnostics;
    this.resumption = new Resumption(tokens);
    if (diagnostics.indexer().isListening()) {
      tokens.forEach(token -> diagnostics.indexer().token(token.span(), token.kind().lexemeKind()));
    }
  }

  /** Tells whether the last token passed and the current one are not both on one line. */
  boolean startsLine() {
    return previous().span().to(current().span()).text().contains("\n");
  }

  Token expect(TokenKind kind) {
    return expect(kind, kind.describe());
  }

  Token expect(TokenKind kind, String wanted) {
    if (!at(kind)) {
      throw fail(expected(wanted));
    }
    return advance();
  }

  /** Expects a token whose absence shows that a rule is not known, and states the rule. */
  Token expect(TokenKind kind, String wanted, String rule) {
    if (!at(kind)) {
      throw fail(expected(wanted).withHelp(rule));
    }
    return advance();
  }

  /** Parses items with commas between them, up to and with the token that closes an opener. */
  <T> List<T> separated(Token opener, Supplier<T> item, TokenKind closer) {
    List<T> items = new ArrayList<>();
    if (!at(closer)) {
      do {
        items.add(item.get());
      } while (accept(COMMA));
    }
    close(opener, closer, "`,` or " + closer.describe());
    return items;
  }

  void close(Token opener, TokenKind closer, String wanted) {
    if (!accept(closer)) {
      throw fail(expected(wanted).withRelated(opener.span(), "opened here"));
    }
  }

  /** Parses something one level deeper in the program. */
  <T> T nested(Supplier<T> rule) {
    try {
      if (!nesting.enter()) {
        throw fail(Nesting.tooDeep(current().span()));
      }
      return rule.get();
    } finally {
      nesting.exit();
    }
  }

  /** Returns the error for the current token, when the grammar wants something else. */
  Diagnostic expected(String wanted) {
    Diagnostic error = Wording.expected(wanted, current().describe(), current().span());
    return Habits.between(previous(), current()).map(error::withHelp).orElse(error);
  }

  /** Reports a mistake after which parsing goes on as if nothing had happened. */
  void report(Diagnostic error) {
    diagnostics.report(error);
  }

  /** Reports that the current token does not fit, unless an earlier error explains that. */
  void mismatch(Diagnostic error) {
    // A brace that was lost in one statement only shows at the end of the file, or as a spare one.
    boolean lacksBrace = at(END) && previous().kind() == TokenKind.SEMICOLON;
    boolean isAftermath = lastErrorAt != NEVER && (lacksBrace || resumption.isSpareBrace(position));
    if (position != lastErrorAt && !isAftermath) {
      if (at(END) || current().isNeverClosed()) {
        diagnostics.noteEarlyEnd();
      }
      report(withOpenQuote(current().problem().orElse(error)));
    }
    lastErrorAt = position;
  }

  /** Reports that the current token does not fit, and returns what gives up its statement. */
  Abandoned fail(Diagnostic error) {
    mismatch(error);
    return new Abandoned();
  }

  /** Skips the rest of a statement that has been given up, and returns what stands in for it. */
  Expr skipStatement(int start) {
    Span first = tokens.get(start).span();
    List<Expr.Name> declared = new ArrayList<>();
    position = followsOpenQuote() ? tokens.size() - 1 : resumption.after(start, position, declared);
    if (at(END)) {
      lastErrorAt = position;
    }
    return new Expr.Broken(declared, first);
  }

  /** A quote may span lines. But when nonsense follows, it was more likely never closed. */
  boolean followsOpenQuote() {
    Token last = previous();
    return last.isQuoted() && last.text().contains("\n") && !at(RIGHT_BRACE) && !at(END);
  }

  private Diagnostic withOpenQuote(Diagnostic error) {
    if (!followsOpenQuote()) {
      return error;
    }
    Span quoted = previous().span();
    Span opening = quoted.source().span(quoted.start(), quoted.start() + 1);
    return error.withRelated(opening, "this quote is only closed on a later line");
  }
}
