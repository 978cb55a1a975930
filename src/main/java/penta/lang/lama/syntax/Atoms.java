package penta.lang.lama.syntax;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Damage;
import penta.lang.support.Wording;
import penta.source.Span;

/** Reads the constants and names that expressions, patterns and definitions all have. */
final class Atoms {
  /** The width of the widest version's integers. A literal that fits none is an error. */
  private static final int LITERAL_BITS = 63;

  /** Every number of fewer digits fits, and none of more. */
  private static final int BORDERLINE_DIGITS = 19;

  private final Tokens tokens;
  private final Damage damage;

  /** The keywords that the program uses as names. Each is reported once. */
  private final Set<TokenKind> misused = EnumSet.noneOf(TokenKind.class);

  Atoms(Tokens tokens, Damage damage) {
    this.tokens = tokens;
    this.damage = damage;
  }

  /** Tells whether a number, a character or a truth value comes next. */
  boolean atConstant() {
    return switch (tokens.current().kind()) {
      case INTEGER, CHARACTER, TRUE, FALSE -> true;
      default -> atNegativeNumber();
    };
  }

  private boolean atNegativeNumber() {
    if (!tokens.at("-")) {
      return false;
    }
    Token next = tokens.after(tokens.current(), 1);
    return next.is(TokenKind.INTEGER) && tokens.current().touches(next);
  }

  /** {@code constant = [ "-" ] NUMBER | CHARACTER | "true" | "false"} */
  long constant() {
    Span start = tokens.current().span();
    boolean negative = tokens.accept("-");
    Token token = tokens.advance();
    return switch (token.kind()) {
      case INTEGER -> number(token.text(), negative, tokens.spanFrom(start));
      case CHARACTER -> token.text().charAt(0);
      case TRUE -> 1;
      default -> 0;
    };
  }

  private long number(String written, boolean negative, Span span) {
    int zeros = 0;
    while (zeros < written.length() - 1 && written.charAt(zeros) == '0') {
      zeros++;
    }
    int digits = written.length() - zeros;
    String signed = negative ? "-".concat(written.substring(zeros)) : written.substring(zeros);
    if (digits < BORDERLINE_DIGITS
        || (digits == BORDERLINE_DIGITS && new BigInteger(signed).bitLength() < LITERAL_BITS)) {
      return Long.parseLong(signed);
    }
    tokens.report(
        Diagnostic.error("this number is too large", span)
            .withLabel("it does not fit " + LITERAL_BITS + " bits"));
    return 0;
  }

  /** Tells whether a name comes next, or a keyword that is evidently meant as one. */
  boolean atName() {
    TokenKind kind = tokens.current().kind();
    return kind == TokenKind.NAME
        || kind.isMinorKeyword()
        || (misused.contains(kind) && !kind.opens() && kind != TokenKind.FUN);
  }

  Name name() {
    Token token = tokens.current();
    if (token.kind().isKeyword() && misused.add(token.kind())) {
      tokens.report(Mistakes.keywordAsName(token));
    }
    return tokens.advance().name();
  }

  /** Reads the name that a pattern binds. */
  Name boundName() {
    damage.markPossibleDefinition(tokens.current().text());
    return name();
  }

  /** Reads the name after {@code var} or {@code fun}. */
  Optional<Name> definedName() {
    Token token = tokens.current();
    if (atName() || (token.kind().isKeyword() && endsDefinedName(tokens.after(token)))) {
      return Optional.of(boundName());
    }
    Diagnostic error = tokens.expected("a name");
    if (token.is(TokenKind.TAG)) {
      String small = Character.toLowerCase(token.text().charAt(0)) + token.text().substring(1);
      error = error.withLabel("a word that starts with a capital is a tag");
      tokens.mismatch(Wording.suggest(error, small));
      damage.markPossibleDefinition(small);
      tokens.skip();
      return Optional.of(token.name());
    }
    boolean isPattern = token.is(TokenKind.LEFT_BRACKET) || token.is(TokenKind.LEFT_BRACE);
    tokens.mismatch(isPattern ? error.withHelp("to take a value apart, use `case`") : error);
    return Optional.empty();
  }

  private static boolean endsDefinedName(Token token) {
    return token.startsWith("=")
        || token.is(TokenKind.COMMA)
        || token.is(TokenKind.SEMICOLON)
        || token.is(TokenKind.LEFT_PAREN);
  }
}
