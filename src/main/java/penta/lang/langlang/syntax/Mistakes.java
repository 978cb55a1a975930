package penta.lang.langlang.syntax;

import static penta.lang.support.Wording.quote;

import penta.diagnostic.Diagnostic;

/** Words the error for a token that does not fit, with what its writer probably meant. */
final class Mistakes {
  private Mistakes() {}

  static Diagnostic expected(Token found, String wanted) {
    if (found.is(TokenKind.INVALID)) {
      return InvalidTokens.explain(found.span());
    }
    String ending = found.is(TokenKind.END) ? ", but the file ends" : "";
    return InvalidTokens.error(found.span(), "expected " + wanted + ending);
  }

  static Diagnostic missingExpression(Tokens tokens) {
    Diagnostic error = expected(tokens.current(), "an expression");
    if (tokens.atEnd() && tokens.position() == 0) {
      return error.withHelp("a program has at least one statement, such as `print \"hello\";`");
    }
    if (tokens.at(TokenKind.SEMICOLON) && tokens.previous().is(TokenKind.SEMICOLON)) {
      return error.withHelp("a statement cannot be empty: remove this `;`").withReplacement("");
    }
    return error;
  }

  static Diagnostic missingSemicolon(Tokens tokens) {
    Token previous = tokens.previous();
    Token found = tokens.current();
    Diagnostic error = expected(found, "an operator or `;`");
    if (found.is(TokenKind.INVALID)) {
      return error;
    }
    if (found.is(TokenKind.END) && previous.touches(found)) {
      return error.withHelp("the last statement needs its `;` too").withReplacement(";");
    }
    if (found.is(TokenKind.END) || tokens.atStatement()) {
      return error.withInsertion(
          previous.span().gapAfter(), ";", "add `;` here to end the statement");
    }
    if (found.is(TokenKind.INTEGER) && previous.is(TokenKind.NAME) && previous.touches(found)) {
      return error.withHelp(InvalidTokens.NAME_RULE);
    }
    return switch (found.text()) {
      case "u", "union" -> error.withHelp("union is written `U`").withReplacement("U");
      case "i", "intersect" -> error.withHelp("intersection is written `I`").withReplacement("I");
      case ")" -> error.withHelp("there is no `(` for this to close");
      case "=" -> error.withHelp("only a name can be assigned to, and keywords are not names");
      default -> error;
    };
  }

  static Diagnostic unclosed(Token found, Token opener, String wanted) {
    Diagnostic error = expected(found, wanted);
    return found.is(TokenKind.INVALID)
        ? error
        : error.withRelated(opener.span(), "this " + quote(opener.text()) + " is still open");
  }

  static Diagnostic missingWord(Tokens tokens) {
    Token found = tokens.current();
    Diagnostic error = expected(found, "a string");
    if (found.is(TokenKind.NAME)) {
      String quoted = '"' + found.text() + '"';
      return error
          .withHelp("in a program, words have quotes: " + quote(quoted))
          .withReplacement(quoted);
    }
    if (!found.is(TokenKind.RIGHT_BRACE)) {
      return error;
    }
    return tokens.previous().is(TokenKind.COMMA)
        ? error.withHelp("remove the last comma")
        : error.withHelp("write `\"a\" * 0` for the empty language");
  }
}
