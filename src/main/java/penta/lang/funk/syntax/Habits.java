package penta.lang.funk.syntax;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Wording;
import penta.source.Span;

/** Recognises what people bring along from Go and C, and says how Funk puts it. */
final class Habits {
  private Habits() {}

  static Diagnostic atTopLevel(Diagnostic error, Token found) {
    return error.withHelp(
        switch (found.text()) {
          case "package", "import" -> "a Funk program is one file, with no packages or imports";
          case "}" -> "this `}` closes nothing";
          default -> "statements belong in a function; the program starts in `func main()`";
        });
  }

  static Diagnostic inType(Diagnostic error, Token found) {
    return switch (found.is(TokenKind.NAME) ? found.text() : "") {
      case "string", "String" -> Wording.suggest(error, "[]char");
      case "float", "float32", "float64", "Double" -> Wording.suggest(error, "double");
      case "long", "int32", "int64", "uint", "integer", "Int" -> Wording.suggest(error, "int");
      case "boolean", "Bool" -> Wording.suggest(error, "bool");
      case "byte", "rune", "Char" -> Wording.suggest(error, "char");
      case "void" -> error.withHelp("a function without a result has no result type");
      default ->
          error.withHelp("the types are `int`, `double`, `char`, `bool`, `[]T` and `func(...)`");
    };
  }

  static Diagnostic inOperand(Diagnostic error, Token found) {
    if (found.is(TokenKind.NEWLINE)) {
      return error.withHelp("a line break ends a statement, except inside `(` or `[`");
    }
    if (found.is("{")) {
      return error.withHelp("an array literal starts with its type, as in `[]int{1, 2}`");
    }
    return found.is("int") || found.is("double")
        ? error.withHelp("numbers are converted by `int2double` and `double2int`")
        : error;
  }

  static Diagnostic inStatement(Diagnostic error, Token found, Token next) {
    return switch (found.is(TokenKind.FIXED) ? found.text() : "") {
      case "func" -> {
        String name = next.is(TokenKind.NAME) ? next.text() : "f";
        yield error.withHelp("a local function is written " + Wording.quote(name + " := func..."));
      }
      case "int", "double", "char", "bool" ->
          error.withHelp("a declaration is written `var name " + found.text() + "`");
      case "async" -> error.withHelp("a block has a value; write `result := async {...}`");
      default -> error;
    };
  }

  static Diagnostic beforeBlock(Diagnostic error, Token found) {
    return found.is("=") ? error.withHelp("values are compared with `==`") : error;
  }

  /** Returns the error for a statement that starts with another language's keyword. */
  static Optional<Diagnostic> foreignKeyword(Token word) {
    String help =
        switch (word.text()) {
          case "while" -> "write `for condition {`";
          case "continue" -> "put the rest of the loop's body in an `if`";
          case "switch" -> "use `if` and `else if`";
          case "go" -> "start parallel work with `result := async {...}`";
          case "let", "const" -> "declare a variable with `var` or `:=`";
          default -> null;
        };
    return Optional.ofNullable(help)
        .map(
            text -> Diagnostic.error("Funk has no " + word.describe(), word.span()).withHelp(text));
  }

  /** Explains {@code x++} and {@code x += 1}, which are read as two tokens after the target. */
  static Diagnostic afterTarget(Diagnostic error, Expr target, Token found, Token next) {
    boolean isStep = (found.is("+") || found.is("-")) && next.is(found.text());
    boolean touches = found.span().end() == next.span().start();
    if (!touches || !found.is(TokenKind.FIXED) || !(isStep || next.is("="))) {
      return error.withHelp("an expression is only a statement if it is a call");
    }
    Span span = found.span().to(next.span());
    String path = target.span().text();
    String spelledOut = path + " = " + path + " " + found.text() + (isStep ? " 1" : " ...");
    return Diagnostic.error("Funk has no " + Wording.quote(span.text()), span)
        .withHelp("write " + Wording.quote(spelledOut));
  }

  static Diagnostic semicolon(Token semicolon) {
    return Diagnostic.error("a statement ends with its line, not with `;`", semicolon.span())
        .withHelp("give each statement a line of its own");
  }

  static Diagnostic onItsOwnLine(Token token, String companion) {
    return Diagnostic.error(token.describe() + " cannot start a line here", token.span())
        .withHelp("put it on the line of " + companion);
  }
}
