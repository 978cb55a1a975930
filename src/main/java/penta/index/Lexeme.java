package penta.index;

import penta.source.Span;

/** A token of any language, or a comment. Only comments and quoted texts run over several lines. */
public record Lexeme(Span span, Kind kind) {
  /** What the lexer alone can tell. */
  public enum Kind {
    KEYWORD,
    NAME,
    /** Part of a phrase, in a language whose names are phrases. */
    WORD,
    TYPE,
    TAG,
    NUMBER,
    STRING,
    REGEX,
    OPERATOR,
    PUNCTUATION,
    /** One comment, or several with only white space between them. */
    COMMENT,
    INVALID
  }

  public int start() {
    return span.start();
  }

  public int end() {
    return span.end();
  }

  public String text() {
    return span.text();
  }

  public boolean isPunctuation(String spelling) {
    return kind == Kind.PUNCTUATION && text().equals(spelling);
  }

  public boolean opensBracket() {
    return kind == Kind.PUNCTUATION && "([{".contains(text());
  }

  public boolean closesBracket() {
    return kind == Kind.PUNCTUATION && ")]}".contains(text());
  }

  public boolean isLiteral() {
    return kind == Kind.NUMBER || kind == Kind.STRING || kind == Kind.REGEX;
  }

  /** Tells whether this may be a name, or the start of one that is being typed. */
  public boolean isWordLike() {
    return switch (kind) {
      case KEYWORD, NAME, WORD, TYPE, TAG -> true;
      case NUMBER, STRING, REGEX, OPERATOR, PUNCTUATION, COMMENT, INVALID -> false;
    };
  }
}
