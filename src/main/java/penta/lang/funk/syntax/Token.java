package penta.lang.funk.syntax;

import penta.lang.support.Characters;
import penta.lang.support.Wording;
import penta.source.Span;

/**
 * One token.
 *
 * @param text as it is written; for a string or a character, its bytes, one to a {@code char}
 */
record Token(TokenKind kind, String text, Span span) {
  boolean is(TokenKind other) {
    return kind == other;
  }

  boolean is(String fixed) {
    return kind == TokenKind.FIXED && text.equals(fixed);
  }

  boolean isReservedWord() {
    return kind == TokenKind.FIXED && Characters.isLetter(text.charAt(0));
  }

  Name name() {
    return new Name(text, span);
  }

  /** Returns what an error calls this token. */
  String describe() {
    return switch (kind) {
      case END -> "the end of the file";
      case NEWLINE -> "the end of the line";
      case STRING -> "a string";
      case CHARACTER -> "a character";
      case NAME, INTEGER, REAL, FIXED, INVALID -> Wording.quote(text);
    };
  }
}
