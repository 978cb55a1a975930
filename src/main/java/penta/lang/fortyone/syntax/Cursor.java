package penta.lang.fortyone.syntax;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.syntax.Token.Kind;
import penta.lang.support.Nesting;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/** The parser's place among the tokens. Lets each statement report one error, its first. */
final class Cursor {
  private final Source source;
  private final List<Token> tokens;
  private final Vocabulary vocabulary;
  private final Diagnostics diagnostics;
  private final Nesting nesting = new Nesting();
  private int index;

  private Opening opening;
  private boolean isDamaged;
  private int damageCount;
  private boolean hasGivenUp;

  Cursor(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.tokens = Lexer.tokenize(source, diagnostics);
    this.vocabulary = new Vocabulary(tokens);
    this.diagnostics = diagnostics;
    this.opening = openingOf(peek());
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  Token previous() {
    return tokens.get(index - 1);
  }

  Token next() {
    Token token = peek();
    if (token.kind() == Kind.BROKEN) {
      damage();
    }
    if (token.kind() != Kind.END) {
      index++;
    }
    return token;
  }

  void skip(int count) {
    index += count;
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  /** Tells whether some words come next, after {@code ahead} other tokens. */
  boolean atWords(int ahead, String... words) {
    for (int i = 0; i < words.length; i++) {
      if (!peek(ahead + i).isWord(words[i])) {
        return false;
      }
    }
    return true;
  }

  boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      next();
    }
    return found;
  }

  boolean acceptWords(String... words) {
    boolean found = atWords(0, words);
    if (found) {
      skip(words.length);
    }
    return found;
  }

  boolean acceptArticle() {
    return acceptWords("a") || acceptWords("an");
  }

  /** Counts the tokens of the comma and the {@code and} that may part the items of a list. */
  int separatorLength() {
    int comma = at(Kind.COMMA) ? 1 : 0;
    return atWords(comma, "and") ? comma + 1 : comma;
  }

  /** Tells whether a new sentence starts here, although no full stop has ended the last one. */
  boolean atNewSentence() {
    return vocabulary.startsSentence(index);
  }

  boolean atInterruptedPattern() {
    return vocabulary.interruptsPattern(index);
  }

  boolean atEndOfStatement() {
    return peek().endsPhrase() || atNewSentence();
  }

  /** Puts in the punctuation that is missing here, in place of the token that was just passed. */
  void supply(Kind punctuation) {
    if (!hasGivenUp) {
      Token last = previous();
      tokens.set(--index, new Token(punctuation, "", gap(last), last.line(), last.indentation()));
    }
  }

  /** Returns the empty place right after the last token, where something is missing. */
  Span gap() {
    return gap(previous());
  }

  private Span gap(Token last) {
    return source.span(last.span().end(), last.span().end());
  }

  /** Notes that a statement or a declaration starts at the next token. */
  Opening open() {
    return resume(openingOf(peek()));
  }

  /** Like {@link #open}, but stays quiet after an error, for a run of stray punctuation. */
  Opening reopen() {
    opening = openingOf(peek());
    return opening;
  }

  Opening opening() {
    return opening;
  }

  /** Goes back to a statement after those inside it. */
  Opening resume(Opening outer) {
    opening = outer;
    isDamaged = false;
    return outer;
  }

  private Opening openingOf(Token token) {
    return new Opening(token.span(), source.line(token.line()).end());
  }

  void report(Diagnostic error) {
    reportInPlace(opening.anchor(error));
  }

  /** Reports an error that belongs on its own line, and not on the statement's first. */
  void reportInPlace(Diagnostic error) {
    if (!isDamaged && !hasGivenUp && !at(Kind.BROKEN)) {
      diagnostics.report(error);
    }
    damage();
  }

  /** Reports that something else should come next. */
  void expected(String wanted, String example) {
    String title = "this sentence needs " + wanted;
    Diagnostic error =
        atEndOfStatement()
            ? Diagnostic.error(title, gap()).withLabel("it is missing here")
            : Diagnostic.error(title, peek().span())
                .withLabel("but it has " + Wording.quote(peek().span().text()) + " here");
    report(error.withHelp("for example: `" + example + "`"));
  }

  void damage() {
    isDamaged = true;
    damageCount++;
  }

  /** Returns a number that grows with every error, whether or not it was reported. */
  int damageCount() {
    return damageCount;
  }

  /**
   * Goes one level deeper, or past the limit gives up the whole file. Pair it with {@link #exit}.
   */
  void enter() {
    if (!nesting.enter() && !hasGivenUp) {
      diagnostics.report(Nesting.tooDeep(peek().span()));
      hasGivenUp = true;
      index = tokens.size() - 1;
    }
  }

  void exit() {
    nesting.exit();
  }

  boolean hasGivenUp() {
    return hasGivenUp;
  }
}
