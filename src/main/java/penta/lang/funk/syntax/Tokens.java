package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Abandoned;
import penta.lang.support.Nesting;
import penta.lang.support.Wording;
import penta.source.Span;

/** The parser's place among the tokens, and its way back to the grammar after an error. */
final class Tokens {
  private final List<Token> tokens;
  private final Diagnostics diagnostics;
  private final Brackets brackets;
  private final Nesting nesting = new Nesting();
  private final Set<String> skippedNames = new HashSet<>();
  private int position;
  private int lastTaken;
  private int lastErrorPosition = -1;
  private boolean skipsNewlines;
  private boolean truncated;

  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.brackets = new Brackets(tokens);
  }

  Token current() {
    while (skipsNewlines && tokens.get(position).is(TokenKind.NEWLINE)) {
      position++;
    }
    return tokens.get(position);
  }

  /** Looks at the token after the current one. */
  Token next() {
    return current().is(TokenKind.END) ? current() : tokens.get(position + 1);
  }

  boolean at(String fixed) {
    return current().is(fixed);
  }

  boolean at(TokenKind kind) {
    return current().is(kind);
  }

  Token advance() {
    Token token = current();
    if (!token.is(TokenKind.END)) {
      lastTaken = position++;
    }
    return token;
  }

  boolean accept(String fixed) {
    boolean found = at(fixed);
    if (found) {
      advance();
    }
    return found;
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

  /** Reads one or more items with commas between them. */
  <T> List<T> commaSeparated(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** Reads what stands between two brackets, where line breaks do not count. */
  <T> T enclosed(String opener, String closer, Supplier<T> content) {
    if (!at(opener)) {
      throw abandon(expected(Wording.quote(opener)));
    }
    Token opening = advance();
    return nested(
        true,
        () -> {
          T result = content.get();
          if (!accept(closer)) {
            throw abandon(
                expected(Wording.quote(closer)).withRelated(opening.span(), "opened here"));
          }
          return result;
        });
  }

  /** Reads the statements of a block, where line breaks count again. */
  <T> T inBlock(Supplier<T> content) {
    return nested(false, content);
  }

  /** Reads an operand or a type that is inside another. */
  <T> T nested(Supplier<T> content) {
    return nested(skipsNewlines, content);
  }

  private <T> T nested(boolean withoutNewlines, Supplier<T> content) {
    boolean outer = skipsNewlines;
    skipsNewlines = withoutNewlines;
    try {
      if (!nesting.enter()) {
        throw giveUp();
      }
      return content.get();
    } finally {
      nesting.exit();
      skipsNewlines = outer;
    }
  }

  /** Returns the span from the start of {@code first} to the end of the last token taken. */
  Span spanFrom(Span first) {
    Span last = tokens.get(lastTaken).span();
    return last.end() < first.start() ? first : first.to(last);
  }

  /** Returns the error for the current token, when the grammar wants something else. */
  Diagnostic expected(String wanted) {
    Span span = current().span();
    if (at(TokenKind.END)) {
      int end = span.source().text().stripTrailing().length();
      span = span.source().span(end, end);
    }
    return Wording.expected(wanted, current().describe(), span);
  }

  /** Reports a mistake after which the parser knows how to go on. */
  void report(Diagnostic error) {
    diagnostics.report(error);
  }

  /** Reports that the current token does not fit, unless that is already known. */
  void mismatch(Diagnostic error) {
    boolean followsError = at(TokenKind.END) && (lastErrorPosition >= 0 || truncated);
    if (!at(TokenKind.INVALID) && position != lastErrorPosition && !followsError) {
      if (at(TokenKind.END)) {
        diagnostics.noteEarlyEnd();
      }
      report(error);
    }
    lastErrorPosition = position;
  }

  /** Reports a mismatch, and returns what to throw. */
  Abandoned abandon(Diagnostic error) {
    mismatch(error);
    return new Abandoned();
  }

  /** Returns a place that {@link #skipStatement} and {@link #skipHeader} can start from. */
  int mark() {
    return position;
  }

  /** Passes the rest of the statement that began at {@code mark}, and at least one token of it. */
  void skipStatement(int mark) {
    skip(mark, Math.max(lastTaken, mark), false);
  }

  /** Passes the rest of the header that began at {@code mark}. Tells whether a block follows. */
  boolean skipHeader(int mark) {
    skip(mark, lastTaken, true);
    return at("{");
  }

  private void skip(int mark, int last, boolean stopsAtBlock) {
    int index = mark;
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
        skippedNames.add(tokens.get(i).text());
      }
    }
  }

  /** Reports nesting beyond the limit, and leaves the rest of the file unread. */
  private Abandoned giveUp() {
    report(Nesting.tooDeep(current().span()));
    truncated = true;
    position = tokens.size() - 1;
    return new Abandoned();
  }

  boolean leavesBraceOpen() {
    return brackets.leavesBraceOpen();
  }

  SyntaxTree.Damage damage() {
    Token last = tokens.get(Math.max(0, tokens.size() - 2));
    return new SyntaxTree.Damage(skippedNames, truncated || last.text().startsWith("/*"));
  }
}
