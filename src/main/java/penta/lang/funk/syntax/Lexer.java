package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/** Splits a source into tokens. */
final class Lexer {
  private static final Set<String> RESERVED =
      Set.of(
          "var",
          "func",
          "async",
          "if",
          "else",
          "for",
          "break",
          "return",
          "int",
          "double",
          "bool",
          "char",
          "true",
          "false",
          "print",
          "double2int",
          "int2double",
          "bool2int",
          "int2bool");

  private static final List<String> PAIRS =
      List.of(":=", "==", "!=", "<=", ">=", "<<", ">>", "&&", "||");
  private static final String SINGLES = "()[]{},;=+-*/%&|^~!<>";

  private final Scanner scanner;
  private final Diagnostics diagnostics;
  private final Quotations quotations;
  private final List<Token> tokens = new ArrayList<>();

  private Lexer(Source source, Diagnostics diagnostics) {
    this.scanner = new Scanner(source);
    this.diagnostics = diagnostics;
    this.quotations = new Quotations(scanner, diagnostics);
  }

  /** Returns all the tokens. The last one is the {@code END}. */
  static List<Token> tokenize(Source source, Diagnostics diagnostics) {
    Lexer lexer = new Lexer(source, diagnostics);
    while (!lexer.scanner.atEnd()) {
      lexer.next();
    }
    lexer.add(TokenKind.END, lexer.scanner.offset());
    return lexer.tokens;
  }

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  private void next() {
    int start = scanner.offset();
    int first = scanner.peek();
    if (first == ' ' || first == '\t') {
      scanner.advance();
    } else if (first == '\n') {
      add(TokenKind.NEWLINE, start);
      scanner.advance();
    } else if (scanner.at("//")) {
      scanner.skipRestOfLine();
    } else if (scanner.accept("/*")) {
      blockComment(start);
    } else if (Characters.isDigit(first) || atFraction()) {
      number(start);
    } else if (Characters.isWordCharacter(first)) {
      scanner.skipWhile(Characters::isWordCharacter);
      add(isReserved(scanner.spanFrom(start).text()) ? TokenKind.FIXED : TokenKind.NAME, start);
    } else if (first == '"') {
      tokens.add(quotations.string());
    } else if (first == '\'') {
      tokens.add(quotations.character());
    } else {
      symbol(start, first);
    }
  }

  private void blockComment(int start) {
    Span opener = scanner.spanFrom(start);
    if (!scanner.skipPast("*/")) {
      diagnostics.noteEarlyEnd();
      invalid(
          Diagnostic.error("this comment is never closed", opener).withHelp("end it with `*/`"),
          start);
    } else if (scanner.spanFrom(start).text().contains("\n")) {
      tokens.add(new Token(TokenKind.NEWLINE, "", opener));
    }
  }

  private void number(int start) {
    scanner.skipWhile(Characters::isDigit);
    boolean hasPoint = scanner.accept(".");
    scanner.skipWhile(Characters::isDigit);
    boolean hasExponent = acceptExponent();
    if (Characters.isWordCharacter(scanner.peek())) {
      scanner.skipWhile(Characters::isWordCharacter);
      Span span = scanner.spanFrom(start);
      invalid(
          Diagnostic.error(Wording.quote(span.text()) + " is not a number", span)
              .withHelp("numbers are decimal, as in `255`, `2.5` and `1e-3`"),
          start);
    } else {
      add(hasPoint || hasExponent ? TokenKind.REAL : TokenKind.INTEGER, start);
    }
  }

  private boolean atFraction() {
    int start = scanner.offset();
    boolean found = scanner.accept(".") && Characters.isDigit(scanner.peek());
    scanner.moveTo(start);
    return found;
  }

  private boolean acceptExponent() {
    int start = scanner.offset();
    boolean hasMarker = scanner.accept("e+") || scanner.accept("e-") || scanner.accept("e");
    if (hasMarker && Characters.isDigit(scanner.peek())) {
      scanner.skipWhile(Characters::isDigit);
      return true;
    }
    scanner.moveTo(start);
    return false;
  }

  private void symbol(int start, int first) {
    for (String pair : PAIRS) {
      if (scanner.accept(pair)) {
        add(TokenKind.FIXED, start);
        return;
      }
    }
    scanner.advance();
    if (SINGLES.indexOf(first) >= 0) {
      add(TokenKind.FIXED, start);
    } else if (followsInvalidText()) {
      add(TokenKind.INVALID, start);
    } else {
      invalid(Characters.unexpected(scanner.spanFrom(start)), start);
    }
  }

  /** Tells whether this line already has an error, so that a foreign phrase is reported once. */
  private boolean followsInvalidText() {
    for (Token token : tokens.reversed()) {
      if (token.is(TokenKind.INVALID) || token.is(TokenKind.NEWLINE)) {
        return token.is(TokenKind.INVALID);
      }
    }
    return false;
  }

  private void invalid(Diagnostic error, int start) {
    diagnostics.report(error);
    add(TokenKind.INVALID, start);
  }

  private void add(TokenKind kind, int start) {
    Span span = scanner.spanFrom(start);
    tokens.add(new Token(kind, span.text(), span));
  }
}
