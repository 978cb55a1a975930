package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.syntax.Item;
import penta.source.Span;

/** Pieces of plain English that several errors share. */
final class Sentences {
  /** A longer list is cut short. */
  private static final int MOST_LISTED = 8;

  private Sentences() {}

  /** Returns {@code a number}, {@code an array of string} and so on. */
  static String a(ValueType type) {
    String name = type.toString();
    String bare = name.startsWith("(") ? name.substring(1, name.length() - 1) : name;
    return ("aeiouAEIOU".indexOf(bare.charAt(0)) >= 0 ? "an " : "a ") + bare;
  }

  /** Returns {@code a number and a string} and so on. */
  static String someOf(List<ValueType> types) {
    List<String> named = new ArrayList<>();
    for (ValueType type : types) {
      named.add(a(type));
    }
    return list(named);
  }

  /** Joins some words with commas and a last {@code and}. */
  static String list(List<String> words) {
    if (words.size() > MOST_LISTED) {
      return String.join(", ", words.subList(0, MOST_LISTED)) + " and more";
    }
    int last = words.size() - 1;
    return last <= 0
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.getLast();
  }

  /** Spells a name so that it reads a variable. */
  static String asVariable(String name) {
    return name.chars().allMatch(Character::isLetterOrDigit) ? "_" + name : '"' + name + '"';
  }

  /** Returns the error for a value of the wrong type. {@code need} is the words before the type. */
  static Diagnostic mismatch(String need, ValueType wanted, Term given, Span span) {
    Diagnostic error =
        Diagnostic.error(need + " " + a(wanted) + ", but this is " + a(given.type()), span);
    if (wanted == Simple.CHARACTER && given instanceof Term.Text) {
      return error.withHelp("a character is exactly one letter, such as `'x'`");
    }
    if (wanted == Simple.NUMBER && given instanceof Term.Text) {
      return error.withHelp("a number is written without quotes");
    }
    return wanted == Simple.STRING && given instanceof Term.Numeral(String digits)
        ? error.withHelp("a string is written in single quotes: " + quote("'" + digits + "'"))
        : error;
  }

  static Diagnostic noValue(Span call) {
    return Diagnostic.error("a value is needed here, but this function outputs nothing", call)
        .withHelp("use it as a sentence of its own");
  }

  static Diagnostic repeatedInName(Item.Reference variable) {
    return Diagnostic.error(
            quote(variable.span().text()) + " is in this name twice", variable.span())
        .withHelp("each gap in a name needs a variable of its own");
  }
}
