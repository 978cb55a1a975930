package penta.lang.funk.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Abandoned;
import penta.lang.support.Damage;
import penta.lang.support.StrictCursor;
import penta.lang.support.Wording;
import penta.source.Span;

/** The parser's place among the tokens, and its way back to the grammar after an error. */
final class Tokens extends StrictCursor<TokenKind, Token> {
  private final Brackets brackets;
  private final Damage damage = new Damage();
  private int lastTaken;
  private boolean skipsNewlines;
  private boolean truncated;

  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    super(tokens, diagnostics);
    this.brackets = new Brackets(tokens);
    if (tokens.size() > 1 && tokens.get(tokens.size() - 2).opensEndlessComment()) {
      damage.markTruncated();
    }
  }

  @Override
  public Token current() {
    while (skipsNewlines && tokens.get(position).is(TokenKind.NEWLINE)) {
      position++;
    }
    return tokens.get(position);
  }

  /** A line break that does not count is never the previous token. */
  @Override
  public Token previous() {
    return tokens.get(lastTaken);
  }

  @Override
  public Token advance() {
    Token token = current();
    if (!token.is(TokenKind.END)) {
      lastTaken = position++;
    }
    return token;
  }

  /** Passes line breaks, but only if {@code fixed} comes after them. Tells whether it did. */
  boolean skipNewlinesBefore(String fixed) {
    int after = position;
    while (tokens.get(after).is(TokenKind.NEWLINE)) {
      after++;
    }
    boolean found = after > position && tokens.get(after).is(fixed);
    position = found ? after : position;
    return found;
  }

  Name name(String wanted) {
    if (at(TokenKind.NAME)) {
      return advance().name();
    }
    Diagnostic error = expected(wanted);
    throw abandon(
        current().isReservedWord() ? error.withHelp(current().describe() + " is reserved") : error);
  }

  /** Reads what stands between two brackets, where line breaks do not count. */
  <T> T enclosed(String opener, String closer, Supplier<T> content) {
    Token opening = expect(opener);
    return nested(
        true,
        () -> {
          T result = content.get();
          close(opening, closer);
          return result;
        });
  }

  /** Reads the statements of a block, where line breaks count again. */
  <T> T inBlock(Supplier<T> content) {
    return nested(false, content);
  }

  private <T> T nested(boolean withoutNewlines, Supplier<T> content) {
    boolean outer = skipsNewlines;
    skipsNewlines = withoutNewlines;
    try {
      return nested(content);
    } finally {
      skipsNewlines = outer;
    }
  }

  @Override
  public Diagnostic expected(String wanted) {
    Span span = current().span();
    if (atEnd()) {
      int end = span.source().text().stripTrailing().length();
      span = span.source().span(end, end);
    }
    return Wording.expected(wanted, current().describe(), span);
  }

  @Override
  protected Optional<Diagnostic> review(Diagnostic error) {
    boolean followsError = atEnd() && (hasMismatched() || truncated);
    return at(TokenKind.INVALID) || followsError ? Optional.empty() : Optional.of(error);
  }

  /** Passes the rest of the statement that began at {@code start}, and at least one token of it. */
  void skipStatement(int start) {
    skip(start, Math.max(lastTaken, start), false);
  }

  /** Passes the rest of the header that began at {@code start}. Tells whether a block follows. */
  boolean skipHeader(int start) {
    skip(start, lastTaken, true);
    return at("{");
  }

  private void skip(int start, int last, boolean stopsAtBlock) {
    damage.markError(tokens.get(start).span().start());
    int index = start;
    while (!truncated && !tokens.get(index).is(TokenKind.END)) {
      Token token = tokens.get(index);
      boolean isBoundary =
          token.is(TokenKind.NEWLINE) || token.is("}") || (stopsAtBlock && token.is("{"));
      if (isBoundary && index > last) {
        break;
      }
      int end = brackets.endOf(index);
      // What is declared between braces is not visible after them.
      noteNames(index, token.is("{") ? index : end);
      index = end + 1;
    }
    position = truncated ? position : index;
  }

  private void noteNames(int first, int last) {
    for (int i = first; i <= last; i = tokens.get(i).is("{") ? brackets.endOf(i) + 1 : i + 1) {
      if (tokens.get(i).is(TokenKind.NAME)) {
        damage.markPossibleDefinition(tokens.get(i).text());
      }
    }
  }

  /** Leaves the rest of the file unread. */
  @Override
  protected Abandoned tooDeep(Diagnostic error) {
    report(error);
    damage.markTruncated();
    truncated = true;
    position = tokens.size() - 1;
    return new Abandoned();
  }

  boolean leavesBraceOpen() {
    return brackets.leavesBraceOpen();
  }

  Damage damage() {
    return damage;
  }
}
