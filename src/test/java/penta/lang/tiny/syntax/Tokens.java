package penta.lang.tiny.syntax;

import java.util.List;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Characters;
import penta.lang.support.StrictCursor;

/** The parser's place among the tokens, and its way back to the grammar after an error. */
final class Tokens extends StrictCursor<TokenKind, Token> {
  Tokens(List<Token> tokens, Diagnostics diagnostics) {
    super(tokens, diagnostics);
  }

  Expr.Name name() {
    Token token = expect(TokenKind.NAME, "a name");
    return new Expr.Name(token.text(), token.span());
  }

  /** {@code list(item) = "(" [ item { "," item } ] ")"} */
  <T> List<T> list(Supplier<T> item) {
    Token opener = expect("(");
    List<T> items = at(")") ? List.of() : commaSeparated(item);
    close(opener, ")");
    return items;
  }

  @Override
  public Diagnostic expected(String wanted) {
    return at(TokenKind.INVALID) ? Characters.unexpected(current().span()) : super.expected(wanted);
  }

  /** Passes the next {@code ;} or whole block, but not the end of the block that it is in. */
  void skipStatement() {
    int openBraces = 0;
    while (!atEnd() && (openBraces > 0 || !at("}"))) {
      Token skipped = advance();
      if (skipped.is("{")) {
        openBraces++;
      } else if (skipped.is("}")) {
        openBraces--;
      }
      if (openBraces == 0 && (skipped.is(";") || skipped.is("}")) && !at("else")) {
        return;
      }
    }
  }
}
