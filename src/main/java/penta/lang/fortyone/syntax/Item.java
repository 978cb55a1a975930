package penta.lang.fortyone.syntax;

import penta.source.Span;

/** One element of a phrase or of a pattern. */
public sealed interface Item {
  Span span();

  /** A word, or a comma, which counts as one. */
  record Word(String text, Span span) implements Item {
    public static final String COMMA = ",";
  }

  record Operator(String symbol, Span span) implements Item {}

  /** An item that stands for a value by itself. */
  sealed interface Operand extends Item {}

  record Numeral(String digits, Span span) implements Operand {}

  record Text(String value, Span span) implements Operand {}

  record Truth(boolean value, Span span) implements Operand {}

  /** A variable. Its name is the same whether it was written {@code _x} or {@code "x"}. */
  record Reference(String name, Span span) implements Operand {}

  /** A phrase in parentheses. */
  record Group(Phrase inner, Span span) implements Operand {}

  /** Stands in for text that has been reported. */
  record Broken(Span span) implements Operand {}

  default boolean isWord(String word) {
    return this instanceof Word(String text, _) && text.equals(word);
  }
}
