package penta.lang.lama.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.lang.support.Nesting;

/**
 * Finds where a pattern would end, for the places where only the token after it tells a pattern
 * from an expression. It remembers each bracket that it has been through, so that asking at every
 * level of a nest takes linear time.
 *
 * <p>Each method takes the first token of its rule and returns the token after it, or null.
 */
final class PatternLookahead {
  private final Tokens tokens;
  private final Map<Integer, Optional<Token>> afterBrackets = new HashMap<>();
  private final Nesting nesting = new Nesting();

  PatternLookahead(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Tells whether a pattern starts at {@code first} and has {@code symbol} after it. */
  boolean isPatternBefore(Token first, String symbol) {
    Token next = pattern(first);
    return next != null && next.startsWith(symbol);
  }

  /** Tells whether a function's parameters and the brace of its body start at {@code first}. */
  boolean isFunctionHead(Token first) {
    Token next = first.is(TokenKind.LEFT_PAREN) ? brackets(first, TokenKind.RIGHT_PAREN) : null;
    return next != null && next.is(TokenKind.LEFT_BRACE);
  }

  private @Nullable Token pattern(Token first) {
    Token start = first;
    while (true) {
      Token next = simple(start);
      if (next == null || !(next.startsWith(":") || (isName(start) && next.startsWith("@")))) {
        return next;
      }
      start = tokens.after(next, 1);
    }
  }

  private @Nullable Token simple(Token first) {
    return switch (first.kind()) {
      case UNDERSCORE, INTEGER, STRING, CHARACTER, TRUE, FALSE -> tokens.after(first);
      case TAG -> {
        Token next = tokens.after(first);
        yield next.is(TokenKind.LEFT_PAREN) ? brackets(next, TokenKind.RIGHT_PAREN) : next;
      }
      case LEFT_PAREN -> brackets(first, TokenKind.RIGHT_PAREN);
      case LEFT_BRACKET -> brackets(first, TokenKind.RIGHT_BRACKET);
      case LEFT_BRACE -> brackets(first, TokenKind.RIGHT_BRACE);
      case SYMBOLS -> prefixed(first);
      default -> isName(first) ? tokens.after(first) : null;
    };
  }

  private @Nullable Token prefixed(Token symbols) {
    Token word = tokens.after(symbols, 1);
    boolean fits =
        (symbols.startsWith("-") && word.is(TokenKind.INTEGER))
            || (symbols.startsWith("#") && PatternParser.kindNamed(word).isPresent());
    return fits ? tokens.after(word) : null;
  }

  private @Nullable Token brackets(Token opener, TokenKind closer) {
    Optional<Token> after = afterBrackets.get(opener.span().start());
    if (after == null) {
      after = Optional.ofNullable(nesting.enter() ? elements(tokens.after(opener), closer) : null);
      nesting.exit();
      afterBrackets.put(opener.span().start(), after);
    }
    return after.orElse(null);
  }

  private @Nullable Token elements(Token first, TokenKind closer) {
    Token next = first.is(closer) ? first : pattern(first);
    while (next != null && next.is(TokenKind.COMMA)) {
      next = pattern(tokens.after(next));
    }
    return next != null && next.is(closer) ? tokens.after(next) : null;
  }

  private static boolean isName(Token token) {
    return token.is(TokenKind.NAME) || token.kind().isMinorKeyword();
  }
}
