package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.ASSIGN;
import static penta.lang.conlanglang.syntax.TokenKind.END;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.LESS;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.SEMICOLON;
import static penta.lang.conlanglang.syntax.TokenKind.TYPE;

import java.util.ArrayList;
import java.util.List;

/** Finds where the parser can go on after a statement that it could not read. */
final class Resumption {
  private final List<Token> tokens;

  /** For each brace that is one of a pair, how far away the other is; else 0. */
  private final int[] toPartner;

  Resumption(List<Token> tokens) {
    this.tokens = tokens;
    toPartner = new int[tokens.size()];
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (kind(i) == LEFT_BRACE) {
        open.add(i);
      } else if (kind(i) == RIGHT_BRACE && !open.isEmpty()) {
        int opener = open.removeLast();
        toPartner[opener] = i - opener;
        toPartner[i] = opener - i;
      }
    }
  }

  boolean isSpareBrace(int position) {
    return kind(position) == RIGHT_BRACE && toPartner[position] == 0;
  }

  /**
   * Returns the position after a statement's semicolon, or that of the brace that ends its block.
   *
   * @param declared receives the names that the statement seems to declare
   */
  int after(int start, int failure, List<Expr.Name> declared) {
    int position = start;
    while (kind(position) != END && (position < failure || !endsStatement(position, start))) {
      if (isDeclared(position)) {
        declared.add(tokens.get(position).name());
      }
      // The names that a type set declares are inside its braces.
      position += kind(start) == TYPE ? 1 : Math.max(toPartner[position], 1);
    }
    return kind(position) == SEMICOLON ? position + 1 : position;
  }

  private boolean endsStatement(int position, int start) {
    return kind(position) == SEMICOLON
        || (kind(position) == RIGHT_BRACE
            && position > start
            && position + toPartner[position] < start);
  }

  private boolean isDeclared(int position) {
    TokenKind before = position == 0 ? SEMICOLON : kind(position - 1);
    return switch (kind(position)) {
      case NAME -> kind(position + 1) == ASSIGN || before.startsType();
      case TAG -> kind(position + 1) == LESS || before == LEFT_BRACE || before == TokenKind.COMMA;
      case TYPEDEF_NAME -> before == TokenKind.TYPEDEF;
      default -> false;
    };
  }

  private TokenKind kind(int position) {
    return tokens.get(position).kind();
  }
}
