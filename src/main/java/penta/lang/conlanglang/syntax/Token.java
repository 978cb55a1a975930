package penta.lang.conlanglang.syntax;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.index.Lexeme;
import penta.lang.support.BasicToken;
import penta.lang.support.Wording;
import penta.source.Span;

/** One token. An invalid one has a problem, which is reported if the parser gets as far as it. */
record Token(TokenKind kind, Span span, Optional<Diagnostic> problem)
    implements BasicToken<TokenKind> {
  @Override
  public Lexeme.Kind lexemeKind() {
    return kind.lexemeKind();
  }

  boolean isQuoted() {
    return kind == TokenKind.STRING || kind == TokenKind.REGEX;
  }

  /** Tells whether this opens a comment or a quote that runs to the end of the text. */
  boolean isNeverClosed() {
    return kind == TokenKind.INVALID && List.of("{#", "'", "\"").contains(text());
  }

  /** Returns the text between the quotes of a string or a regex. */
  String contents() {
    return span.source().text().substring(span.start() + 1, span.end() - 1);
  }

  Expr.Name name() {
    return new Expr.Name(text(), span);
  }

  @Override
  public String describe() {
    return switch (kind) {
      case END -> Wording.END_OF_FILE;
      case STRING -> "a string";
      case REGEX -> "a regex";
      default -> (kind.isKeyword() ? "the keyword " : "") + Wording.quote(text());
    };
  }
}
