package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.source.Source;

/** Reads indentation, which means nothing to the language but shows what its author meant. */
final class Layout {
  private record Pair(Token opener, Token closer) {}

  /** The constructs so far whose closer starts a line, in the order in which they were closed. */
  private final List<Pair> pairs = new ArrayList<>();

  /** Tells whether a token starts a line that lies outside a construct, to judge by its look. */
  static boolean isOutdented(Token token, Token previous, Token opener) {
    return token.startsLine()
        && indentation(token) <= indentation(opener)
        && (indentation(token) < indentation(previous) || line(previous) == line(opener));
  }

  /** Tells whether a token starts a line that is indented under the one before. */
  static boolean isIndented(Token token, Token previous) {
    return token.startsLine() && indentation(token) > indentation(previous);
  }

  void closed(Token opener, Token closer) {
    if (closer.startsLine()) {
      pairs.add(new Pair(opener, closer));
    }
  }

  /** Finds the inner construct that seems to have taken the closer meant for an unclosed one. */
  Optional<Token> suspectInside(Token unclosed, TokenKind closer) {
    Token suspect = null;
    while (!pairs.isEmpty() && pairs.getLast().opener.span().start() > unclosed.span().start()) {
      Pair pair = pairs.removeLast();
      if (pair.closer.is(closer) && indentation(pair.closer) < indentation(pair.opener)) {
        suspect = pair.opener;
      }
    }
    return Optional.ofNullable(suspect);
  }

  private static int line(Token token) {
    return token.span().position().line();
  }

  private static int indentation(Token token) {
    Source source = token.span().source();
    int start = source.line(line(token)).start();
    int end = start;
    while (end < token.span().start() && Character.isWhitespace(source.text().charAt(end))) {
      end++;
    }
    return end - start;
  }
}
