package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;

/**
 * The constructs that the parser is inside of. They decide how it recovers: a token that one of
 * them waits for means that everything further in was left unclosed, and any other can be skipped.
 */
final class Delimiters {
  /** How many tokens to search for a separator before deciding that it was left out. */
  private static final int SEPARATOR_LOOKAHEAD = 24;

  /** One construct that has been opened. */
  private static final class Open {
    private final Construct construct;
    private final Token opener;

    /** Whether a separator was missing, so that more missing punctuation would be no news. */
    private boolean malformed;

    private Optional<String> advice = Optional.empty();

    private Open(Construct construct, Token opener) {
      this.construct = construct;
      this.opener = opener;
    }
  }

  private final Tokens tokens;
  private final Layout layout = new Layout();
  private final List<Open> stack = new ArrayList<>();
  private final Map<Construct, Integer> counts = new EnumMap<>(Construct.class);

  Delimiters(Tokens tokens) {
    this.tokens = tokens;
    enter(Construct.UNIT, tokens.current());
  }

  /** Passes the current token, which opens a construct. */
  Token open(Construct construct) {
    Token opener = tokens.advance();
    enter(construct, opener);
    return opener;
  }

  void enter(Construct construct, Token opener) {
    stack.add(new Open(construct, opener));
    counts.merge(construct, 1, Integer::sum);
  }

  /** Enters a construct whose opener has been reported as missing. */
  void assume(Construct construct) {
    enter(construct, tokens.previous());
    stack.getLast().malformed = true;
  }

  /** Leaves the innermost construct without looking for its closer. */
  void leave() {
    counts.merge(stack.removeLast().construct, -1, Integer::sum);
  }

  /** Notes the likely cause, should the innermost construct turn out to lack its closer. */
  void adviseIfUnclosed(String advice) {
    stack.getLast().advice = Optional.of(advice);
  }

  boolean directlyIn(Construct construct) {
    return stack.getLast().construct == construct;
  }

  boolean anywhereIn(Construct construct) {
    return counts.getOrDefault(construct, 0) > 0;
  }

  /** Tells whether the current token goes on with the innermost construct, or ends it. */
  boolean atOwnDelimiter() {
    return stack.getLast().construct.awaits(tokens.current().kind())
        || (directlyIn(Construct.CASE) && tokens.at("|"));
  }

  /** Tells whether any open construct waits for the current token. */
  boolean atAwaited() {
    for (Construct construct : counts.keySet()) {
      if (anywhereIn(construct) && construct.awaits(tokens.current().kind())) {
        return true;
      }
    }
    return tokens.at("|") && tokens.current().symbols().equals("|") && anywhereIn(Construct.CASE);
  }

  /** Tells whether indentation shows that the innermost construct should have ended by now. */
  boolean atOutdent() {
    return !directlyIn(Construct.UNIT)
        && Layout.isOutdented(tokens.current(), tokens.previous(), stack.getLast().opener);
  }

  /** Parses the rest of a list, whose opening bracket is the current token. */
  <T> List<T> list(Construct construct, Supplier<T> item) {
    open(construct);
    List<T> items = new ArrayList<>();
    if (!tokens.at(construct.closer())) {
      do {
        items.add(item.get());
      } while (anotherItem(construct.closer()));
    }
    close();
    return items;
  }

  /** Tells whether a comma goes on with a {@code var}, and so cannot belong to a list in it. */
  private boolean atNextVariable() {
    return tokens.at(TokenKind.COMMA) && tokens.startsVariableLine(tokens.after(tokens.current()));
  }

  private boolean anotherItem(TokenKind closer) {
    if (atNextVariable()) {
      return false;
    }
    if (tokens.accept(TokenKind.COMMA)) {
      if (tokens.at(closer)) {
        tokens.report(Mistakes.trailingComma(tokens.previous(), tokens.current()));
      }
      return !tokens.at(closer);
    }
    if (tokens.at(closer) || atAwaited() || atOutdent() || atWrongCloser()) {
      return false;
    }
    tokens.mismatch(Habits.explain(tokens.expected("`,` or " + closer.quoted()), tokens));
    stack.getLast().malformed = true;
    skipUntil(_ -> false);
    return tokens.accept(TokenKind.COMMA);
  }

  /** Passes a token between two parts of the innermost construct, or does without it. */
  void separator(TokenKind kind) {
    if (!tokens.accept(kind)) {
      missingSeparator(kind.quoted(), token -> token.is(kind));
      tokens.accept(kind);
    }
  }

  void separator(String symbol) {
    if (!tokens.accept(symbol)) {
      missingSeparator("`" + symbol + "`", token -> token.startsWith(symbol));
      tokens.accept(symbol);
    }
  }

  private void missingSeparator(String wanted, Predicate<Token> isSeparator) {
    Open open = stack.getLast();
    if (open.malformed && open.construct != Construct.CASE) {
      tokens.loseTrack();
    }
    open.malformed = true;
    Diagnostic error = Habits.explain(tokens.expected(wanted), tokens);
    tokens.mismatch(Mistakes.withShapeOf(open.opener, error));
    int distance = distanceTo(isSeparator);
    for (int i = 0; i < distance; i++) {
      tokens.skip();
    }
    if (distance == 0 && isFalseSeparator(tokens.current())) {
      tokens.skip();
    }
  }

  /** Counts the tokens before a separator later in the line, or gives 0 if there is none. */
  private int distanceTo(Predicate<Token> isSeparator) {
    Token token = tokens.current();
    for (int distance = 0; distance < SEPARATOR_LOOKAHEAD; distance++) {
      if (isSeparator.test(token)) {
        return distance;
      }
      if (token.startsLine() || token.is(TokenKind.SEMICOLON) || isFalseSeparator(token)) {
        break;
      }
      token = tokens.after(token);
    }
    return 0;
  }

  private boolean isFalseSeparator(Token token) {
    return switch (token.kind()) {
      case THEN, OF -> true;
      case DO -> !directlyIn(Construct.FOR_HEAD);
      case SYMBOLS -> List.of("=>", "=", ":=", ":").contains(token.text());
      default -> false;
    };
  }

  /** Passes the token that closes the innermost construct, or does without it. */
  void close() {
    Open open = stack.getLast();
    TokenKind closer = open.construct.closer();
    if (tokens.at(closer)) {
      leave();
      layout.closed(open.opener, tokens.advance());
      return;
    }
    boolean isWrongCloser = atWrongCloser();
    boolean isLeftBehind = atOutdent() || atNextVariable();
    leave();
    if (isWrongCloser) {
      tokens.mismatch(Mistakes.wrongCloser(open.opener, closer, tokens.current()));
      tokens.skip();
    } else if (isLeftBehind || atAwaited()) {
      reportUnclosed(open);
    } else {
      tokens.mismatch(Habits.explain(Mistakes.unclosed(open.opener, closer, tokens), tokens));
      skipUntil(token -> token.is(closer));
      tokens.accept(closer);
    }
  }

  private void reportUnclosed(Open open) {
    TokenKind closer = open.construct.closer();
    Diagnostic error = Mistakes.unclosed(open.opener, closer, tokens);
    Optional<Token> suspect = layout.suspectInside(open.opener, closer);
    if (open.advice.isPresent()) {
      error = error.withHelp(open.advice.get());
    } else if (suspect.isPresent()) {
      error = Mistakes.withSuspect(error, suspect.get(), closer);
    }
    if (open.malformed) {
      tokens.loseTrack();
    }
    tokens.mismatch(error);
  }

  /** Tells whether the current token is meant to close the innermost construct, but cannot. */
  boolean atWrongCloser() {
    Open open = stack.getLast();
    TokenKind closer = open.construct.closer();
    Token token = tokens.current();
    if (closer.isKeyword() && Habits.isForeignCloser(token)) {
      return closer.closes();
    }
    return token.kind().closes()
        && closer.closes()
        && open.construct != Construct.BODY
        && token.kind().isKeyword() == closer.isKeyword()
        && !atAwaited()
        && !tokens.after(token).is(closer);
  }

  /**
   * Skips tokens, and whole constructs, up to one that {@code stop} accepts, one that an open
   * construct waits for, or a definition at the start of a line.
   */
  void skipUntil(Predicate<Token> stop) {
    int depth = 0;
    while (!tokens.at(TokenKind.END)) {
      Token token = tokens.current();
      if (depth == 0 && (stop.test(token) || atAwaited() || startsDefinitionLine(token))) {
        return;
      }
      if (token.kind().opens()) {
        depth++;
      } else if (token.kind().closes() && depth > 0) {
        depth--;
      }
      tokens.skip();
    }
  }

  private boolean startsDefinitionLine(Token token) {
    return token.startsLine()
        && switch (token.kind()) {
          case VAR, PUBLIC, INFIXL, INFIXR -> true;
          case FUN -> tokens.after(token).is(TokenKind.NAME);
          default -> false;
        };
  }
}
