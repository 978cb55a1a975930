package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.index.Indexer;
import penta.lang.support.BasicToken;
import penta.lang.support.Damage;
import penta.lang.support.Nesting;
import penta.lang.support.Recovery;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/** The parser's place in the text, which only moves forward, and the errors on the way there. */
final class Tokens {
  private final Source source;
  private final Lexer lexer;
  private final OperatorTable operators;
  private final Recovery recovery;
  private final Damage damage;
  private final Nesting nesting = new Nesting();
  private @Nullable List<Token> passed;
  private Token previous;
  private Token current;

  /** Whether a token was skipped since the start of the line, step or branch. */
  private boolean isLost;

  Tokens(Source source, Lexer lexer, OperatorTable operators, Recovery recovery, Damage damage) {
    this.source = source;
    this.lexer = lexer;
    this.operators = operators;
    this.recovery = recovery;
    this.damage = damage;
    this.current = new Token(TokenKind.INVALID, "", source.span(0, 0), true, List.of());
    this.previous = current;
    moveTo(0);
  }

  /** Starts to keep the tokens that are passed. A reading may be dropped, so none is told yet. */
  void keepAll() {
    passed = new ArrayList<>();
  }

  void tell(Indexer indexer) {
    if (passed != null) {
      BasicToken.tell(indexer, passed);
    }
  }

  private void pass() {
    previous = current;
    if (passed != null) {
      passed.add(current);
    }
  }

  Token current() {
    return current;
  }

  Token previous() {
    return previous;
  }

  /** Looks ahead to the token after another. */
  Token after(Token token) {
    return lexer.tokenAt(token.span().end());
  }

  /** Looks ahead to what follows the first {@code length} symbols of a run. */
  Token after(Token symbols, int length) {
    return lexer.tokenAt(symbols.span().start() + length);
  }

  boolean at(TokenKind kind) {
    return current.is(kind);
  }

  boolean at(String symbol) {
    return current.startsWith(symbol);
  }

  /**
   * Tells whether a token starts a line with {@code name =}, as only a variable's definition can.
   */
  boolean startsVariableLine(Token name) {
    return name.startsLine()
        && name.is(TokenKind.NAME)
        && after(name).text().equals("=")
        && operators.find("=").isEmpty();
  }

  Token advance() {
    isLost &= !current.startsLine() && !isLandmark(previous);
    if (!isLost || at(TokenKind.SEMICOLON)) {
      recovery.tokenAccepted();
    }
    pass();
    moveTo(current.span().end());
    return previous;
  }

  private static boolean isLandmark(Token token) {
    return switch (token.kind()) {
      case SEMICOLON, THEN, OF, DO -> true;
      default -> token.startsWith("->");
    };
  }

  boolean accept(TokenKind kind) {
    boolean found = at(kind);
    if (found) {
      advance();
    }
    return found;
  }

  boolean accept(String symbol) {
    boolean found = at(symbol);
    if (found) {
      take(symbol);
    }
    return found;
  }

  /** Takes a symbol from the front of the current run, and leaves the rest as the next token. */
  Name take(String symbol) {
    int start = current.span().start();
    Span span = source.span(start, start + symbol.length());
    current = new Token(TokenKind.SYMBOLS, symbol, span, current.startsLine(), current.problems());
    return advance().name();
  }

  /** Passes a token that makes no sense where it is. */
  void skip() {
    if (at(TokenKind.NAME) || at(TokenKind.SYMBOLS)) {
      damage.markPossibleDefinition(current.text());
    }
    damage.markError(current.span().start());
    pass();
    int end = current.span().start() + current.symbols().length();
    current = lexer.tokenAt(at(TokenKind.SYMBOLS) ? end : current.span().end());
    if (current.startsLine()) {
      reportProblems();
    }
    recovery.restart();
    isLost = true;
  }

  /** Returns the span from the start of {@code first} to the end of the last token passed. */
  Span spanFrom(Span first) {
    int end = previous.span().end();
    return source.span(Math.min(first.start(), end), end);
  }

  /** Returns the error for the current token, when the grammar wants something else. */
  Diagnostic expected(String wanted) {
    Span span = at(TokenKind.END) ? endOfPrevious() : current.span();
    return Wording.expected(wanted, current.describe(), span);
  }

  Span endOfPrevious() {
    return previous.span().gapAfter();
  }

  /** Reports a mistake that is certain, and after which the parser knows how to go on. */
  void report(Diagnostic diagnostic) {
    recovery.report(diagnostic);
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      damage.markError(diagnostic.span().start());
    }
  }

  boolean isRecovering() {
    return recovery.isRecovering();
  }

  /** Reports that the current token does not fit, unless an error just before may be the cause. */
  void mismatch(Diagnostic error) {
    noteIfAtEnd();
    recovery.reportUnlessRecovering(error);
    damage.markError(previous.span().end());
  }

  /** Goes quiet as after an error, when the cause has been reported elsewhere. */
  void loseTrack() {
    recovery.restart();
    damage.markError(previous.span().end());
  }

  /** Goes one level deeper into the program. Past the limit, the rest of the file is given up. */
  void descend() {
    if (!nesting.enter() && !at(TokenKind.END)) {
      report(Nesting.tooDeep(current.span()));
      damage.markTruncated();
      current = lexer.tokenAt(source.text().length());
    }
  }

  void ascend() {
    nesting.exit();
  }

  private void moveTo(int offset) {
    current = lexer.tokenAt(offset);
    reportProblems();
    while (atForeignComment()) {
      skipForeignComment();
    }
  }

  private void reportProblems() {
    for (Diagnostic problem : current.problems()) {
      noteIfAtEnd();
      report(problem);
    }
  }

  private void noteIfAtEnd() {
    if (at(TokenKind.END)) {
      recovery.noteEarlyEnd();
    }
  }

  private boolean atForeignComment() {
    if (!at("//") && !at("/*")) {
      return false;
    }
    Optional<OperatorTable.Entry> operator = operators.longestAtStartOf(current.text());
    return switch (previous.kind()) {
      case INFIX, INFIXL, INFIXR, AT, BEFORE, AFTER -> false;
      default -> operator.isEmpty() || operator.get().spelling().length() == 1;
    };
  }

  private void skipForeignComment() {
    int start = current.span().start();
    Span opener = source.span(start, start + 2);
    boolean isLine = at("//");
    String advice = isLine ? "`--` starts a comment" : "a comment stands between `(*` and `*)`";
    report(
        Diagnostic.error(Wording.quote(opener.text()) + " does not start a comment", opener)
            .withHelp("in Lama, " + advice));
    int closer = source.text().indexOf(isLine ? "\n" : "*/", opener.end());
    current = lexer.tokenAt(closer < 0 ? source.text().length() : closer + (isLine ? 0 : 2));
    reportProblems();
  }
}
