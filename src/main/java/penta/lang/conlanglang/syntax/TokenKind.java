package penta.lang.conlanglang.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import penta.index.Lexeme;

/** The kinds of token, with the ways in which each may be spelt. */
enum TokenKind {
  NAME,
  TAG,
  TYPEDEF_NAME,
  INTEGER,
  FLOAT,
  STRING,
  REGEX,
  /** Text that is no token. It comes with the error that says why. */
  INVALID,
  END,

  BASIC_TYPE("int float bool string regex"),
  LIST("list"),
  DICT("dict"),
  FUN("fun"),
  TYPE("type"),
  TYPEDEF("typedef"),
  MATCH("match"),
  /** Reserved, although no rule has it. */
  WITH("with"),
  BYVALUE("byvalue"),
  BYTYPE("bytype"),
  DEFAULT("default"),
  LOOP("dowhile while"),
  IF("if"),
  ELSE("else"),
  BOOL("true false"),

  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  COMMA(","),
  COLON(":"),
  SEMICOLON(";"),
  DOT("."),
  BAR("|"),
  ASSIGN("="),
  NOT("!"),
  STAR("*"),
  SLASH("/"),
  PERCENT("%"),
  PLUS("+"),
  MINUS("-"),
  JOIN("^ ~"),
  LESS("<"),
  GREATER(">"),
  EQUAL("=="),
  HAS_TAG("~="),
  AND("&&"),
  OR("||");

  private static final Map<String, TokenKind> BY_SPELLING = new HashMap<>();

  static {
    for (TokenKind kind : values()) {
      for (String spelling : kind.spellings.split(" ", -1)) {
        BY_SPELLING.put(spelling, kind);
      }
    }
  }

  /** With a space between each two. */
  private final String spellings;

  TokenKind() {
    this("");
  }

  TokenKind(String spellings) {
    this.spellings = spellings;
  }

  /** Returns the keyword or the symbol that is spelt so. */
  static Optional<TokenKind> spelt(String text) {
    return Optional.ofNullable(BY_SPELLING.get(text));
  }

  boolean isKeyword() {
    return !spellings.isEmpty() && Character.isLetter(spellings.charAt(0));
  }

  boolean startsType() {
    return switch (this) {
      case BASIC_TYPE, LIST, DICT, FUN, TAG, TYPEDEF_NAME -> true;
      default -> false;
    };
  }

  Lexeme.Kind lexemeKind() {
    return switch (this) {
      case NAME -> Lexeme.Kind.NAME;
      case TAG -> Lexeme.Kind.TAG;
      case TYPEDEF_NAME, BASIC_TYPE, LIST, DICT, FUN -> Lexeme.Kind.TYPE;
      case INTEGER, FLOAT -> Lexeme.Kind.NUMBER;
      case STRING -> Lexeme.Kind.STRING;
      case REGEX -> Lexeme.Kind.REGEX;
      case INVALID, END -> Lexeme.Kind.INVALID;
      case LEFT_PAREN, RIGHT_PAREN, LEFT_BRACKET, RIGHT_BRACKET, LEFT_BRACE, RIGHT_BRACE ->
          Lexeme.Kind.PUNCTUATION;
      case COMMA, COLON, SEMICOLON, DOT, BAR -> Lexeme.Kind.PUNCTUATION;
      default -> isKeyword() ? Lexeme.Kind.KEYWORD : Lexeme.Kind.OPERATOR;
    };
  }

  /** Names a kind that has one spelling. */
  String quoted() {
    return "`" + spellings + "`";
  }
}
