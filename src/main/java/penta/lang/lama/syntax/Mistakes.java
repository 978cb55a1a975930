package penta.lang.lama.syntax;

import static penta.lang.support.Wording.quote;

import penta.diagnostic.Diagnostic;
import penta.lang.support.Wording;
import penta.source.Span;

/** The wording of the syntax errors that are about punctuation and structure. */
final class Mistakes {
  private Mistakes() {}

  static Diagnostic trailingSemicolon(Token semicolon, String next) {
    return Diagnostic.error("unexpected `;` before " + next, semicolon.span())
        .withLabel("remove this")
        .withHelp("`;` stands between two expressions, never after the last")
        .withReplacement("");
  }

  static Diagnostic semicolonAfterFunction(Token semicolon) {
    return Diagnostic.error("unexpected `;` after a function definition", semicolon.span())
        .withLabel("remove this")
        .withReplacement("");
  }

  static Diagnostic trailingComma(Token comma, Token closer) {
    return Diagnostic.error("unexpected `,` before " + closer.describe(), comma.span())
        .withLabel("remove this")
        .withReplacement("");
  }

  static Diagnostic missingSemicolon(Tokens tokens, String wanted) {
    Diagnostic error = tokens.expected(wanted);
    return tokens.current().startsLine() && !tokens.at(TokenKind.END)
        ? error.withLabel("").withInsertion(tokens.endOfPrevious(), ";", "add `;` here")
        : error;
  }

  static Diagnostic lateDefinition(Token keyword, Span firstExpression) {
    return Diagnostic.error("a definition cannot follow an expression", keyword.span())
        .withLabel("this definition comes too late")
        .withRelated(firstExpression, "the scope's expressions start here")
        .withHelp("move it up, or put it and all that follows in parentheses to open a new scope");
  }

  static Diagnostic lateImport(Token keyword) {
    return Diagnostic.error("imports must come first in the file", keyword.span())
        .withLabel("move this above all definitions and expressions");
  }

  static Diagnostic unmatched(Token token) {
    Diagnostic error = Diagnostic.error("unexpected " + token.describe(), token.span());
    return switch (token.kind()) {
      case RIGHT_PAREN -> error.withLabel("no `(` is open here");
      case RIGHT_BRACKET -> error.withLabel("no `[` is open here");
      case RIGHT_BRACE -> error.withLabel("no `{` is open here");
      case FI, THEN, ELIF, ELSE -> error.withLabel("no `if` is open here");
      case ESAC, OF -> error.withLabel("no `case` is open here");
      case OD -> error.withLabel("no loop is open here");
      case IN -> error.withLabel("no `let` is open here");
      default -> error.withHelp("expressions that run one after another are separated by `;`");
    };
  }

  static Diagnostic unclosed(Token opener, TokenKind closer, Tokens tokens) {
    if (tokens.at(TokenKind.END)) {
      return Diagnostic.error("this " + opener.describe() + " is never closed", opener.span())
          .withLabel("the file ends before its " + closer.quoted());
    }
    return tokens
        .expected(closer.quoted())
        .withRelated(opener.span(), "this " + opener.describe() + " is still open");
  }

  static Diagnostic withSuspect(Diagnostic unclosed, Token suspect, TokenKind closer) {
    return unclosed.withRelated(
        suspect.span(), "by the indentation, this is the one without a " + closer.quoted());
  }

  static Diagnostic wrongCloser(Token opener, TokenKind closer, Token found) {
    return Wording.expected(closer.quoted(), found.describe(), found.span())
        .withRelated(opener.span(), "this " + opener.describe() + " ends with " + closer.quoted())
        .withReplacement(closer.spelling());
  }

  /** Reminds of how a construct is written, unless the error already has better advice. */
  static Diagnostic withShapeOf(Token opener, Diagnostic error) {
    String shape =
        switch (opener.kind()) {
          case IF -> "if CONDITION then ... else ... fi";
          case WHILE -> "while CONDITION do ... od";
          case DO -> "do ... while CONDITION od";
          case FOR -> "for START, CONDITION, STEP do ... od";
          case CASE -> "case VALUE of PATTERN -> ... | PATTERN -> ... esac";
          case LET -> "let PATTERN = VALUE in ...";
          default -> "";
        };
    return shape.isEmpty() || !error.help().isEmpty()
        ? error
        : error.withHelp("the form is " + quote(shape));
  }

  static Diagnostic keywordAsName(Token keyword) {
    boolean isRecent = keyword.is(TokenKind.LET) || keyword.is(TokenKind.IN);
    return Diagnostic.error(keyword.describe() + " is a keyword, not a name", keyword.span())
        .withLabel(isRecent ? "reserved since Lama 1.30" : "reserved")
        .withHelp("choose another name, such as " + quote(keyword.text() + "'"));
  }

  static Diagnostic emptyFields(Name tag, Span parentheses) {
    return Diagnostic.error("an S-expression without fields has no parentheses", parentheses)
        .withLabel("remove these")
        .withHelp("write just " + quote(tag.text()))
        .withReplacement("");
  }

  static Diagnostic tuple(Span span) {
    return Diagnostic.error("Lama has no tuples", span)
        .withHelp("to keep several values together, use an array: `[a, b]`");
  }

  static Diagnostic chained(Name first, Name second, boolean areComparisons) {
    String pair =
        first.text().equals(second.text())
            ? quote(first.text())
            : quote(first.text()) + " and " + quote(second.text());
    String both = "a " + first.text() + " b && b " + second.text() + " c";
    return Diagnostic.error(pair + " cannot be chained", second.span())
        .withLabel("this is the second")
        .withRelated(first.span(), "operators of this level do not associate")
        .withHelp(
            areComparisons
                ? "to test both, write " + quote(both)
                : "add parentheses to say which applies first");
  }
}
