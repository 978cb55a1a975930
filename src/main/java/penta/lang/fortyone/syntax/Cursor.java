package penta.lang.fortyone.syntax;

import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.syntax.Token.Kind;
import penta.lang.support.Nesting;
import penta.lang.support.TokenCursor;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/** The parser's place among the tokens. Lets each statement report one error, its first. */
final class Cursor extends TokenCursor<Kind, Token> {
  private final Source source;
  final Vocabulary vocabulary;
  private final Diagnostics diagnostics;
  private final Nesting nesting = new Nesting();

  private Opening opening;
  private boolean isDamaged;
  private int damageCount;
  private boolean hasGivenUp;

  Cursor(Source source, Diagnostics diagnostics) {
    super(Lexer.tokenize(source, diagnostics));
    this.source = source;
    this.vocabulary = new Vocabulary(tokens);
    this.diagnostics = diagnostics;
    this.opening = openingOf(current());
  }

  boolean lacksLastFullStop() {
    return tokens.size() > 1 && tokens.get(tokens.size() - 2).kind() != Kind.FULL_STOP;
  }

  void skip(int count) {
    position += count;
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
    return vocabulary.startsSentence(position);
  }

  boolean atInterruptedPattern() {
    return vocabulary.interruptsPattern(position);
  }

  boolean atEndOfStatement() {
    return current().endsPhrase() || atNewSentence();
  }

  /** Puts in the punctuation that is missing here, in place of the token that was just passed. */
  void supply(Kind punctuation) {
    if (!hasGivenUp) {
      Token last = previous();
      tokens.set(
          --position,
          new Token(punctuation, "", last.span().gapAfter(), last.line(), last.indentation()));
    }
  }

  /** Returns the empty place right after the last token, where something is missing. */
  Span gap() {
    return previous().span().gapAfter();
  }

  /** Notes that a statement or a declaration starts at the next token. */
  Opening open() {
    return resume(openingOf(current()));
  }

  /** Like {@link #open}, but stays quiet after an error, for a run of stray punctuation. */
  Opening reopen() {
    opening = openingOf(current());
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
      if (atEnd()) {
        diagnostics.noteEarlyEnd();
      }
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
            : Diagnostic.error(title, current().span())
                .withLabel("but it has " + Wording.quote(current().span().text()) + " here");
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
      diagnostics.report(Nesting.tooDeep(current().span()));
      hasGivenUp = true;
      position = tokens.size() - 1;
    }
  }

  void exit() {
    nesting.exit();
  }

  boolean hasGivenUp() {
    return hasGivenUp;
  }
}
