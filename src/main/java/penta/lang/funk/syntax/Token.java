package penta.lang.funk.syntax;

import penta.index.Lexeme;
import penta.lang.support.BasicToken;
import penta.lang.support.Characters;
import penta.lang.support.Wording;
import penta.source.Span;

/**
 * One token.
 *
 * @param text as it is written; for a string or a character, its bytes, one to a {@code char}
 */
record Token(TokenKind kind, String text, Span span) implements BasicToken<TokenKind> {
  @Override
  public boolean is(String fixed) {
    return kind == TokenKind.FIXED && text.equals(fixed);
  }

  boolean isReservedWord() {
    return kind == TokenKind.FIXED && Characters.isLetter(text.charAt(0));
  }

  boolean opensEndlessComment() {
    return kind == TokenKind.INVALID && text.startsWith("/*");
  }

  Name name() {
    return new Name(text, span);
  }

  @Override
  public Lexeme.Kind lexemeKind() {
    return switch (kind) {
      case NAME -> Lexeme.Kind.NAME;
      case INTEGER, REAL -> Lexeme.Kind.NUMBER;
      case CHARACTER, STRING -> Lexeme.Kind.STRING;
      // It is empty, unless a comment of several lines stands for it.
      case NEWLINE -> Lexeme.Kind.COMMENT;
      case END, INVALID -> Lexeme.Kind.INVALID;
      case FIXED ->
          switch (text) {
            case "int", "double", "char", "bool" -> Lexeme.Kind.TYPE;
            case "(", ")", "[", "]", "{", "}", ",", ";" -> Lexeme.Kind.PUNCTUATION;
            default -> isReservedWord() ? Lexeme.Kind.KEYWORD : Lexeme.Kind.OPERATOR;
          };
    };
  }

  @Override
  public String describe() {
    return switch (kind) {
      case END -> Wording.END_OF_FILE;
      case NEWLINE -> "the end of the line";
      case STRING -> "a string";
      case CHARACTER -> "a character";
      case NAME, INTEGER, REAL, FIXED, INVALID -> Wording.quote(text);
    };
  }
}
