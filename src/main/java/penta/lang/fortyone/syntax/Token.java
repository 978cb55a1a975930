package penta.lang.fortyone.syntax;

import penta.index.Lexeme;
import penta.lang.support.BasicToken;
import penta.source.Span;

/**
 * A token, with the layout that decides where bodies end.
 *
 * @param text the name of a variable, the value of a text literal, and otherwise the spelling
 * @param indentation the width of the white space that starts its line
 */
record Token(Kind kind, String text, Span span, int line, int indentation)
    implements BasicToken<Token.Kind> {
  enum Kind {
    WORD,
    VARIABLE,
    NUMBER,
    TEXT,
    TRUTH,
    OPERATOR,
    OPEN,
    CLOSE,
    COMMA,
    FULL_STOP,
    COLON,
    SEMICOLON,
    /** Text that the lexer has reported. */
    BROKEN,
    END;

    Lexeme.Kind lexemeKind() {
      return switch (this) {
        case WORD -> Lexeme.Kind.WORD;
        case VARIABLE -> Lexeme.Kind.NAME;
        case NUMBER -> Lexeme.Kind.NUMBER;
        case TEXT -> Lexeme.Kind.STRING;
        case TRUTH -> Lexeme.Kind.KEYWORD;
        case OPERATOR -> Lexeme.Kind.OPERATOR;
        case OPEN, CLOSE, COMMA, FULL_STOP, COLON, SEMICOLON -> Lexeme.Kind.PUNCTUATION;
        case BROKEN, END -> Lexeme.Kind.INVALID;
      };
    }
  }

  @Override
  public Lexeme.Kind lexemeKind() {
    return kind.lexemeKind();
  }

  boolean isWord(String word) {
    return kind == Kind.WORD && text.equals(word);
  }

  boolean isArticle() {
    return isWord("a") || isWord("an");
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.VARIABLE;
  }

  boolean endsPhrase() {
    return kind == Kind.FULL_STOP
        || kind == Kind.COLON
        || kind == Kind.SEMICOLON
        || kind == Kind.END;
  }
}
