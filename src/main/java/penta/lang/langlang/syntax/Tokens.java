package penta.lang.langlang.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.source.Span;

/** The parser's place among the tokens. */
final class Tokens {
  private final List<Token> tokens;
  private int position;

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  int position() {
    return position;
  }

  Token current() {
    return tokens.get(position);
  }

  /** Returns the token that was passed last, or the first if none was. */
  Token previous() {
    return tokens.get(Math.max(position - 1, 0));
  }

  boolean at(TokenKind kind) {
    return current().is(kind);
  }

  boolean atAssignment() {
    return at(TokenKind.NAME) && tokens.get(position + 1).is(TokenKind.EQUALS);
  }

  /** Tells whether what comes next could be an operand, but is far more likely a statement. */
  boolean atStatement() {
    return at(TokenKind.PRINT) || atAssignment();
  }

  Token advance() {
    Token passed = current();
    if (!passed.is(TokenKind.END)) {
      position++;
    }
    return passed;
  }

  boolean accept(TokenKind kind) {
    boolean found = at(kind);
    if (found) {
      advance();
    }
    return found;
  }

  /** Returns the span from the start of {@code first} to the end of the last token passed. */
  Span spanFrom(Span first) {
    return first.to(previous().span());
  }

  /** Returns the names that have been passed since an earlier position. */
  List<Expr.Name> namesSince(int start) {
    List<Expr.Name> names = new ArrayList<>();
    for (Token token : tokens.subList(start, position)) {
      if (token.is(TokenKind.NAME)) {
        names.add(new Expr.Name(token.text(), token.span()));
      }
    }
    return names;
  }
}
