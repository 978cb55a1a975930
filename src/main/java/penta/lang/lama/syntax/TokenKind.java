package penta.lang.lama.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.index.Lexeme;
import penta.lang.lama.runtime.Standard;

/** The kinds of token. */
enum TokenKind {
  NAME(""),
  TAG(""),
  INTEGER(""),
  STRING(""),
  CHARACTER(""),
  /** A whole run of operator characters, from which the parser takes as much as it wants. */
  SYMBOLS(""),
  /** Text that the lexer has reported. */
  INVALID(""),
  END(""),

  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  DOT("."),
  UNDERSCORE("_"),

  AFTER("after"),
  ARRAY("array"),
  AT("at"),
  BEFORE("before"),
  BOX("box"),
  CASE("case"),
  DO("do"),
  ELIF("elif"),
  ELSE("else"),
  ESAC("esac"),
  ETA("eta"),
  FALSE("false"),
  FI("fi"),
  FOR("for"),
  FUN("fun"),
  IF("if"),
  IMPORT("import"),
  IN("in"),
  INFIX("infix"),
  INFIXL("infixl"),
  INFIXR("infixr"),
  LAZY("lazy"),
  LET("let"),
  OD("od"),
  OF("of"),
  PUBLIC("public"),
  SEXP("sexp"),
  SKIP("skip"),
  STR("str"),
  SYNTAX("syntax"),
  THEN("then"),
  TRUE("true"),
  VAL("val"),
  VAR("var"),
  WHILE("while");

  private static final Map<String, TokenKind> KEYWORDS = new HashMap<>();

  static {
    for (TokenKind kind : values()) {
      if (kind.isKeyword()) {
        KEYWORDS.put(kind.spelling, kind);
      }
    }
  }

  private final String spelling;

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** Returns the kind of a word that starts with a small letter. */
  static TokenKind ofWord(String word, Standard standard) {
    TokenKind kind = KEYWORDS.getOrDefault(word, NAME);
    return (kind == LET || kind == IN) && standard == Standard.V1_10 ? NAME : kind;
  }

  /** Returns the keywords that give a program its structure. */
  static List<String> majorKeywords() {
    return Arrays.stream(values())
        .filter(kind -> kind.isKeyword() && !kind.isMinorKeyword())
        .map(TokenKind::spelling)
        .toList();
  }

  String spelling() {
    return spelling;
  }

  String quoted() {
    return "`" + spelling + "`";
  }

  boolean isKeyword() {
    return spelling.length() > 1;
  }

  Lexeme.Kind lexemeKind() {
    return switch (this) {
      case NAME -> Lexeme.Kind.NAME;
      case TAG -> Lexeme.Kind.TAG;
      case INTEGER -> Lexeme.Kind.NUMBER;
      case STRING, CHARACTER -> Lexeme.Kind.STRING;
      case SYMBOLS -> Lexeme.Kind.OPERATOR;
      case INVALID, END -> Lexeme.Kind.INVALID;
      default -> isKeyword() ? Lexeme.Kind.KEYWORD : Lexeme.Kind.PUNCTUATION;
    };
  }

  /** Tells whether this is a keyword with so small a role that programs take it for a name. */
  boolean isMinorKeyword() {
    return switch (this) {
      case AFTER, ARRAY, AT, BEFORE, BOX, SEXP, STR, VAL -> true;
      default -> false;
    };
  }

  boolean startsExpression() {
    return switch (this) {
      case NAME, TAG, INTEGER, STRING, CHARACTER, TRUE, FALSE, SKIP -> true;
      case INFIX, FUN, WHILE, FOR, LET, LAZY, ETA, SYNTAX -> true;
      default -> opens();
    };
  }

  /** Tells whether this token ends whatever scope or expression it follows. */
  boolean endsScope() {
    return switch (this) {
      case COMMA, THEN, ELIF, ELSE, OF, IN, END -> true;
      default -> closes();
    };
  }

  /** Tells whether exactly one closing token belongs to this one. */
  boolean opens() {
    return switch (this) {
      case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, IF, CASE, DO -> true;
      default -> false;
    };
  }

  boolean closes() {
    return switch (this) {
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, FI, ESAC, OD -> true;
      default -> false;
    };
  }
}
