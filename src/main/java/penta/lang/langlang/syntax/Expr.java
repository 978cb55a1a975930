package penta.lang.langlang.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** An expression. Any expression can be a statement, and a program is a list of them. */
public sealed interface Expr {
  Span span();

  record IntegerLiteral(long value, Span span) implements Expr {}

  record StringLiteral(String letters, Span span) implements Expr {}

  record LanguageLiteral(List<String> words, Span span) implements Expr {}

  record Name(String text, Span span) implements Expr {}

  record ReadInteger(Span span) implements Expr {}

  record ReadLanguage(Span span) implements Expr {}

  record Parenthesised(Expr inner, Span span) implements Expr {}

  record Binary(Expr left, Operator operator, Span symbol, Expr right, Span span) implements Expr {}

  /** Kleene's star, written after its operand. */
  record Star(Expr operand, Span symbol, Span span) implements Expr {}

  record Assignment(Name name, Expr value, Span span) implements Expr {}

  record Print(Span keyword, Expr value, Optional<Expr> limit, Span span) implements Expr {}

  /** A statement with a syntax error. It may have been meant to assign any of its names. */
  record Broken(List<Name> names, Span span) implements Expr {}
}
