package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.StrictCursor;
import penta.source.Span;

/** The parser's place among the tokens, and the errors on the way there. */
final class Tokens extends StrictCursor<TokenKind, Token> {
  private final Resumption resumption;

  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    super(tokens, diagnostics);
    this.resumption = new Resumption(tokens);
  }

  /** Tells whether the last token passed and the current one are not both on one line. */
  boolean startsLine() {
    return previous().span().to(current().span()).text().contains("\n");
  }

  Token expect(TokenKind kind) {
    return expect(kind, kind.quoted());
  }

  /** Expects a token whose absence shows that a rule is not known, and states the rule. */
  Token expect(TokenKind kind, String wanted, String rule) {
    if (!at(kind)) {
      throw abandon(expected(wanted).withHelp(rule));
    }
    return advance();
  }

  /** Parses items with commas between them, up to and with the token that closes an opener. */
  <T> List<T> separated(Token opener, Supplier<T> item, TokenKind closer) {
    List<T> items = at(closer) ? List.of() : commaSeparated(item);
    close(opener, closer, "`,` or " + closer.quoted());
    return items;
  }

  void close(Token opener, TokenKind closer, String wanted) {
    if (!accept(closer)) {
      throw abandon(unclosed(opener, wanted));
    }
  }

  @Override
  public Diagnostic expected(String wanted) {
    Diagnostic error = super.expected(wanted);
    return Habits.between(previous(), current()).map(error::withHelp).orElse(error);
  }

  /**
   * A brace that was lost in one statement only shows at the end of the file, or as a spare one.
   */
  @Override
  protected Optional<Diagnostic> review(Diagnostic error) {
    boolean lacksBrace = atEnd() && previous().is(TokenKind.SEMICOLON);
    boolean isAftermath = hasMismatched() && (lacksBrace || resumption.isSpareBrace(position));
    return isAftermath
        ? Optional.empty()
        : Optional.of(withOpenQuote(current().problem().orElse(error)));
  }

  @Override
  protected boolean runsOutOfText() {
    return atEnd() || current().isNeverClosed();
  }

  /** Skips the rest of a statement that has been given up, and returns what stands in for it. */
  Expr skipStatement(int start) {
    Span first = tokens.get(start).span();
    List<Expr.Name> declared = new ArrayList<>();
    position = followsOpenQuote() ? tokens.size() - 1 : resumption.after(start, position, declared);
    if (atEnd()) {
      excuseCurrent();
    }
    return new Expr.Broken(declared, first);
  }

  /** A quote may span lines. But when nonsense follows, it was more likely never closed. */
  boolean followsOpenQuote() {
    Token last = previous();
    return last.isQuoted() && last.text().contains("\n") && !at(RIGHT_BRACE) && !atEnd();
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
