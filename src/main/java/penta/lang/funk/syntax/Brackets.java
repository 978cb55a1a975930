package penta.lang.funk.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Pairs up the brackets of a file beforehand, so that a broken statement can be passed whole. */
final class Brackets {
  private static final List<String> OPENERS = List.of("(", "[", "{");
  private static final List<String> CLOSERS = List.of(")", "]", "}");

  private final List<Token> tokens;
  private final int[] ends;
  private final Deque<Integer> open = new ArrayDeque<>();
  private int openBraces;

  Brackets(List<Token> tokens) {
    this.tokens = tokens;
    this.ends = new int[tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      ends[i] = i;
      Token token = tokens.get(i);
      if (token.is(TokenKind.FIXED) && OPENERS.contains(token.text())) {
        open.push(i);
        openBraces += token.is("{") ? 1 : 0;
      } else if (token.is(TokenKind.FIXED) && CLOSERS.contains(token.text())) {
        close(i, OPENERS.get(CLOSERS.indexOf(token.text())));
      }
    }
  }

  /** Returns the index of the token that closes the one at {@code index}, or else that index. */
  int endOf(int index) {
    return ends[index];
  }

  boolean leavesBraceOpen() {
    return openBraces > 0;
  }

  private void close(int index, String opener) {
    if (opener.equals("{") && openBraces > 0) {
      openBraces--;
      // Braces are the more trustworthy, so they also end what was left open inside them.
      while (!tokens.get(open.element()).is("{")) {
        open.pop();
      }
    }
    if (!open.isEmpty() && tokens.get(open.element()).is(opener)) {
      ends[open.pop()] = index;
    }
  }
}
