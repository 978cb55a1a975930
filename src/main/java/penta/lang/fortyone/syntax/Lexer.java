package penta.lang.fortyone.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.syntax.Token.Kind;
import penta.lang.support.BasicToken;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.source.Encoding;
import penta.source.Source;
import penta.source.Span;

/** Cuts a source into tokens, of which the last is {@code END}. */
final class Lexer {
  private static final int TAB_WIDTH = 4;
  private static final List<String> LONG_OPERATORS = List.of("//", "/=", "<=", ">=");
  private static final String ENDS_WORD = "()[]+-*/%=<>\\\"";
  private static final String PUNCTUATION = ".,:;";

  private final Source source;
  private final Scanner scanner;
  private final Quotations quotations;
  private final Diagnostics diagnostics;
  private final List<Token> tokens = new ArrayList<>();

  private int start;
  private int line;
  private int lineEnd = -1;
  private int indentation;

  private Lexer(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.scanner = new Scanner(source);
    this.quotations = new Quotations(source, scanner, diagnostics);
    this.diagnostics = diagnostics;
  }

  /** Gives only {@code END} if a comment is never closed: what it hides would cause more errors. */
  static List<Token> tokenize(Source source, Diagnostics diagnostics) {
    Lexer lexer = new Lexer(source, diagnostics);
    while (lexer.skipSpace()) {
      lexer.token();
    }
    lexer.add(Kind.END, "");
    BasicToken.tell(diagnostics.indexer(), lexer.tokens);
    return lexer.tokens;
  }

  /** The no-break spaces of word processors count too. */
  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Moves to the start of the next token, and tells whether there is one. */
  private boolean skipSpace() {
    scanner.skipWhile(Lexer::isSpace);
    start = scanner.offset();
    return !scanner.atEnd();
  }

  private void token() {
    int first = scanner.peek();
    scanner.advance();
    switch (first) {
      case '[' -> comment();
      case ']' -> stray("this `]` has no `[` before it", "a comment ends at its first `]`");
      case '\\' -> stray("a backslash can only be used inside quotes", "to divide, write `/`");
      case '(' -> add(Kind.OPEN);
      case ')' -> add(Kind.CLOSE);
      case ',' -> add(Kind.COMMA);
      case ':' -> add(Kind.COLON);
      case ';' -> add(Kind.SEMICOLON);
      case '+', '-', '*', '/', '%', '=', '<', '>' -> operator();
      case '\'' -> quotations.text(start).ifPresentOrElse(this::addText, this::addBroken);
      case '"' -> quotations.variable(start).ifPresentOrElse(this::addVariable, this::addBroken);
      default -> other(first);
    }
  }

  private void other(int first) {
    if (Characters.isDigit(first) || (first == '.' && Characters.isDigit(scanner.peek()))) {
      number(first == '.');
    } else if (first == '.') {
      add(Kind.FULL_STOP);
    } else if (quotations.curly(start)) {
      addBroken();
    } else {
      word();
    }
  }

  private void comment() {
    Span opener = scanner.spanFrom(start);
    if (!scanner.skipPast("]")) {
      diagnostics.noteEarlyEnd();
      diagnostics.report(
          Diagnostic.error("this comment is never closed", opener)
              .withLabel("the comment starts here")
              .withHelp("end it with `]`"));
      BasicToken.tell(diagnostics.indexer(), tokens);
      tokens.clear();
    }
  }

  private void stray(String title, String help) {
    diagnostics.report(Diagnostic.error(title, scanner.spanFrom(start)).withHelp(help));
    addBroken();
  }

  private void operator() {
    for (String operator : LONG_OPERATORS) {
      if (source.text().startsWith(operator, start)) {
        scanner.moveTo(start + operator.length());
      }
    }
    add(Kind.OPERATOR);
  }

  private void number(boolean hasPoint) {
    scanner.skipWhile(Characters::isDigit);
    int end = scanner.offset();
    if (!hasPoint && scanner.accept(".") && Characters.isDigit(scanner.peek())) {
      scanner.skipWhile(Characters::isDigit);
    } else {
      scanner.moveTo(end);
    }
    add(Kind.NUMBER);
  }

  private void word() {
    scanner.skipWhile(c -> !isSpace(c) && ENDS_WORD.indexOf(c) < 0);
    while (PUNCTUATION.indexOf(source.text().charAt(scanner.offset() - 1)) >= 0) {
      scanner.moveTo(scanner.offset() - 1);
    }
    String word = scanner.spanFrom(start).text();
    if (Encoding.isStrayByte(word.codePointAt(0))) {
      diagnostics.report(Characters.unexpected(scanner.spanFrom(start)));
      addBroken();
    } else if (word.equals("_")) {
      stray("this variable has no name", "write the name right after the `_`, as in `_total`");
    } else if (word.startsWith("_")) {
      addVariable(word.substring(1));
    } else {
      add(word.equals("true") || word.equals("false") ? Kind.TRUTH : Kind.WORD, word);
    }
  }

  private void addText(String value) {
    add(Kind.TEXT, value);
  }

  private void addVariable(String name) {
    add(Kind.VARIABLE, name);
  }

  private void addBroken() {
    add(Kind.BROKEN);
  }

  private void add(Kind kind) {
    add(kind, scanner.spanFrom(start).text());
  }

  private void add(Kind kind, String text) {
    while (start > lineEnd) {
      Span next = source.line(++line);
      lineEnd = next.end();
      indentation = indentationOf(next);
    }
    tokens.add(new Token(kind, text, scanner.spanFrom(start), line, indentation));
  }

  private int indentationOf(Span row) {
    int width = 0;
    for (int i = row.start(); i < row.end() && isSpace(source.text().charAt(i)); i++) {
      width += source.text().charAt(i) == '\t' ? TAB_WIDTH : 1;
    }
    return width;
  }
}
