package penta.lang.conlanglang.syntax;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.source.Source;
import penta.source.Span;

/** Cuts a source into tokens. */
final class Lexer {
  private final Scanner scanner;
  private final List<Token> tokens = new ArrayList<>();

  /** Where the token that is being read starts. */
  private int start;

  private Lexer(Source source) {
    this.scanner = new Scanner(source);
  }

  /** Returns the tokens, of which the last is {@code END}. */
  static List<Token> tokenize(Source source) {
    Lexer lexer = new Lexer(source);
    while (!lexer.scanner.atEnd()) {
      lexer.next();
    }
    int end = lexer.tokens.isEmpty() ? 0 : lexer.tokens.getLast().span().end();
    lexer.tokens.add(new Token(TokenKind.END, source.span(end, end), Optional.empty()));
    return lexer.tokens;
  }

  private void next() {
    start = scanner.offset();
    int first = scanner.peek();
    if (first == ' ' || first == '\t' || first == '\n') {
      scanner.advance();
    } else if (first == '#') {
      scanner.skipRestOfLine();
    } else if (scanner.accept("{#")) {
      skipPast("#}", "comment");
    } else if (first == '\'') {
      quoted("'", TokenKind.STRING, "string");
    } else if (first == '"') {
      quoted("\"", TokenKind.REGEX, "regex");
    } else if (Characters.isDigit(first)) {
      number();
    } else if (Characters.isLetter(first) || first == '$') {
      word();
    } else {
      symbol();
    }
  }

  private void quoted(String quote, TokenKind kind, String noun) {
    scanner.advance();
    if (skipPast(quote, noun)) {
      add(kind);
    }
  }

  private boolean skipPast(String closer, String noun) {
    Span opener = span();
    boolean isClosed = scanner.skipPast(closer);
    if (!isClosed) {
      Diagnostic error = Diagnostic.error("the " + noun + " is never closed", opener);
      invalid(error.withLabel("no " + quote(closer) + " follows"));
    }
    return isClosed;
  }

  private void number() {
    scanner.skipWhile(Characters::isDigit);
    boolean hasPoint = scanner.accept(".");
    if (hasPoint && !Characters.isDigit(scanner.peek())) {
      needsDigit("after", span().text() + "0");
      return;
    }
    scanner.skipWhile(Characters::isDigit);
    if (Characters.isWordCharacter(scanner.peek())) {
      scanner.skipWhile(Characters::isWordCharacter);
      invalid(
          Diagnostic.error("malformed number " + quote(span().text()), span())
              .withHelp("a number has only digits and one point, and no exponent"));
    } else {
      add(hasPoint ? TokenKind.FLOAT : TokenKind.INTEGER);
    }
  }

  private void needsDigit(String side, String repaired) {
    invalid(
        Diagnostic.error("a float needs a digit " + side + " its point", span())
            .withHelp("write " + quote(repaired))
            .withReplacement(repaired));
  }

  private void word() {
    boolean hasDollar = scanner.accept("$");
    boolean isCapital = Characters.isUpper(scanner.peek());
    scanner.skipWhile(Characters::isWordCharacter);
    if (isCapital) {
      add(hasDollar ? TokenKind.TYPEDEF_NAME : TokenKind.TAG);
    } else if (hasDollar) {
      invalid(
          Diagnostic.error("`$` must be followed by a capital letter", span())
              .withHelp("only the name of a typedef has a `$`, as in `$Word`"));
    } else {
      add(TokenKind.spelt(span().text()).orElse(TokenKind.NAME));
    }
  }

  private void symbol() {
    scanner.advance();
    int afterFirst = scanner.offset();
    if (span().text().equals(".") && Characters.isDigit(scanner.peek())) {
      scanner.skipWhile(Characters::isDigit);
      needsDigit("before", "0" + span().text());
      return;
    }
    scanner.advance();
    Optional<String> foreign = Habits.insteadOfSymbol(span().text());
    if (foreign.isPresent()) {
      invalid(
          Diagnostic.error("there is no " + quote(span().text()), span()).withHelp(foreign.get()));
      return;
    }
    if (TokenKind.spelt(span().text()).isEmpty()) {
      scanner.moveTo(afterFirst);
    }
    TokenKind.spelt(span().text()).ifPresentOrElse(this::add, this::strayCharacter);
  }

  private void strayCharacter() {
    Diagnostic error = Characters.unexpected(span());
    boolean isLetter = Character.isLetter(span().text().codePointAt(0));
    invalid(isLetter ? error.withHelp("names are ASCII; any other text belongs in quotes") : error);
  }

  private Span span() {
    return scanner.spanFrom(start);
  }

  private void add(TokenKind kind) {
    tokens.add(new Token(kind, span(), Optional.empty()));
  }

  private void invalid(Diagnostic problem) {
    tokens.add(new Token(TokenKind.INVALID, problem.span(), Optional.of(problem)));
  }
}
