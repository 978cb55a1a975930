package penta.lang.funk.syntax;

import penta.index.Indexer;
import penta.index.Lexeme;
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

  void tell(Indexer indexer) {
    if (kind != TokenKind.NEWLINE) {
      indexer.token(span, lexemeKind());
    }
  }

  private Lexeme.Kind lexemeKind() {
    return switch (kind) {
      case NAME -> Lexeme.Kind.NAME;
      case INTEGER, REAL -> Lexeme.Kind.NUMBER;
      case CHARACTER, STRING -> Lexeme.Kind.STRING;
      case NEWLINE, END, INVALID -> Lexeme.Kind.INVALID;
      case FIXED ->
          switch (text) {
            case "int", "double", "char", "bool" -> Lexeme.Kind.TYPE;
            case "(", ")", "[", "]", "{", "}", ",", ";" -> Lexeme.Kind.PUNCTUATION;
            default -> isReservedWord() ? Lexeme.Kind.KEYWORD : Lexeme.Kind.OPERATOR;
          };
    };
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
