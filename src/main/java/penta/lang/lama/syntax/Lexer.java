package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.lama.runtime.Standard;
import penta.lang.support.Characters;
import penta.lang.support.Scanner;
import penta.lang.support.Wording;
import penta.source.Source;
import penta.source.Span;

/**
 * Reads the token at any offset. Only the parser knows where an operator ends, so it says where to
 * go on; and as a token carries its own problems, looking ahead reports nothing.
 */
final class Lexer {
  private static final String OPERATOR_CHARACTERS = "+*/%$#@!|&^~?<>:=\\-";

  private final Source source;
  private final Standard standard;
  private final Scanner scanner;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Quotations quotations;
  private boolean startsLine;

  Lexer(Source source, Standard standard, Quotations.LineBreaks lineBreaks) {
    this.source = source;
    this.standard = standard;
    this.scanner = new Scanner(source);
    this.quotations = new Quotations(scanner, standard, lineBreaks, problems);
  }

  /** Returns the first token at or after an offset. */
  Token tokenAt(int offset) {
    scanner.moveTo(offset);
    problems.clear();
    startsLine = offset == 0;
    skipBlanks();
    return scan();
  }

  private Token scan() {
    int start = scanner.offset();
    int first = scanner.peek();
    if (first == Scanner.END) {
      return token(TokenKind.END, "", start);
    }
    if (Characters.isDigit(first)) {
      scanner.skipWhile(Characters::isDigit);
      return token(TokenKind.INTEGER, start);
    }
    if (isOperatorCharacter(first)) {
      scanner.skipWhile(Lexer::isOperatorCharacter);
      return token(TokenKind.SYMBOLS, start);
    }
    return switch (first) {
      case '"' -> token(TokenKind.STRING, quotations.string(), start);
      case '\'' -> token(TokenKind.CHARACTER, quotations.character(), start);
      case '(' -> punctuation(TokenKind.LEFT_PAREN);
      case ')' -> punctuation(TokenKind.RIGHT_PAREN);
      case '[' -> punctuation(TokenKind.LEFT_BRACKET);
      case ']' -> punctuation(TokenKind.RIGHT_BRACKET);
      case '{' -> punctuation(TokenKind.LEFT_BRACE);
      case '}' -> punctuation(TokenKind.RIGHT_BRACE);
      case ',' -> punctuation(TokenKind.COMMA);
      case ';' -> punctuation(TokenKind.SEMICOLON);
      case '.' -> punctuation(TokenKind.DOT);
      default -> first == '_' || Character.isLetter(first) ? word() : invalid();
    };
  }

  boolean sawLineBreakInString() {
    return quotations.sawLineBreak();
  }

  private void skipBlanks() {
    while (true) {
      int c = scanner.peek();
      if (c == ' ' || c == '\t' || c == '\n') {
        startsLine |= c == '\n';
        scanner.advance();
      } else if (c == '-' && scanner.at("--")) {
        scanner.skipRestOfLine();
      } else if (c == '(' && scanner.at("(*")) {
        skipBlockComment();
      } else if (isFalseBlank(c)) {
        int start = scanner.offset();
        scanner.skipWhile(next -> next == c);
        problems.add(Characters.unexpected(scanner.spanFrom(start)));
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    int start = scanner.offset();
    int depth = 0;
    do {
      if (scanner.accept("(*")) {
        depth++;
      } else if (scanner.accept("*)")) {
        depth--;
      } else {
        startsLine |= scanner.peek() == '\n';
        scanner.advance();
      }
    } while (depth > 0 && !scanner.atEnd());
    if (depth > 0) {
      problems.add(
          Diagnostic.error("this comment is never closed", source.span(start, start + 2))
              .withLabel("the rest of the file is inside it")
              .withHelp("comments nest, so every `(*` needs a `*)` of its own"));
    }
  }

  private Token word() {
    int start = scanner.offset();
    int first = scanner.peek();
    scanner.skipWhile(Lexer::isWordCharacter);
    Span span = scanner.spanFrom(start);
    String word = span.text();
    if (word.equals("_")) {
      return token(TokenKind.UNDERSCORE, word, start);
    }
    if (first == '_') {
      problems.add(
          Diagnostic.error(Wording.quote(word) + " is not a name", span)
              .withLabel("a name starts with a letter")
              .withHelp("to ignore a value, write `_` alone"));
    } else {
      checkAscii(word, start);
    }
    boolean isTag = Character.isUpperCase(first);
    return token(isTag ? TokenKind.TAG : TokenKind.ofWord(word, standard), word, start);
  }

  private void checkAscii(String word, int start) {
    for (int i = 0; i < word.length(); i++) {
      if (!Characters.isAscii(word.charAt(i))) {
        Span letter = source.span(start + i, start + word.offsetByCodePoints(i, 1));
        problems.add(Characters.unexpected(letter).withHelp("names are written in ASCII"));
        return;
      }
    }
  }

  private Token invalid() {
    int start = scanner.offset();
    String resembles = Characters.lookalike(scanner.peek()).orElse("");
    scanner.advance();
    if (resembles.equals("\"") || resembles.equals("'")) {
      quotations.curlyQuoted(start, resembles);
      return token(TokenKind.STRING, "", start);
    }
    problems.add(Characters.unexpected(scanner.spanFrom(start)));
    scanner.skipWhile(c -> c > '~' || c == '`' || (c < ' ' && c != '\n'));
    return token(TokenKind.INVALID, start);
  }

  private Token punctuation(TokenKind kind) {
    int start = scanner.offset();
    scanner.advance();
    return token(kind, kind.spelling(), start);
  }

  private Token token(TokenKind kind, int start) {
    return token(kind, source.text().substring(start, scanner.offset()), start);
  }

  private Token token(TokenKind kind, String text, int start) {
    List<Diagnostic> found = problems.isEmpty() ? List.of() : List.copyOf(problems);
    return new Token(kind, text, scanner.spanFrom(start), startsLine, found);
  }

  private static boolean isOperatorCharacter(int c) {
    return OPERATOR_CHARACTERS.indexOf(c) >= 0;
  }

  /** Takes in letters of any script, so that a word in one is a single error. */
  private static boolean isWordCharacter(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }

  private static boolean isFalseBlank(int c) {
    return c > '~' && Characters.lookalike(c).filter(String::isBlank).isPresent();
  }
}
