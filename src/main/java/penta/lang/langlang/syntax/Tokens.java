package penta.lang.langlang.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.lang.support.StrictCursor;

/** The parser's place among the tokens. */
final class Tokens extends StrictCursor<TokenKind, Token> {

  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    super(tokens, diagnostics);
  }

  boolean atAssignment() {
    return at(TokenKind.NAME) && peek(1).is(TokenKind.ASSIGN);
  }

  /** Tells whether what comes next could be an operand, but is far more likely a statement. */
  boolean atStatement() {
    return at(TokenKind.PRINT) || atAssignment();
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
