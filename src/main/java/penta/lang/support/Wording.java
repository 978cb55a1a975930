package penta.lang.support;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Phrases that every language's diagnostics use, so that they read alike. */
public final class Wording {
  public static final String END_OF_FILE = "the end of the file";

  private static final int LONGEST_QUOTATION = 60;

  private Wording() {}

  /** Puts a piece of a program between backquotes, cut short if it would swamp the message. */
  public static String quote(String code) {
    if (code.codePointCount(0, code.length()) <= LONGEST_QUOTATION) {
      return "`" + code + "`";
    }
    return "`" + code.substring(0, code.offsetByCodePoints(0, LONGEST_QUOTATION)) + "...`";
  }

  /** Returns {@code 1 argument}, {@code 2 arguments} and so on. */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the error for a token that does not fit the grammar. */
  public static Diagnostic expected(String wanted, String found, Span span) {
    return Diagnostic.error("expected " + wanted + ", found " + found, span)
        .withLabel("expected " + wanted);
  }

  /** Adds a spelling suggestion to the error for an unknown name. */
  public static Diagnostic suggest(Diagnostic error, String name) {
    return error.withHelp("did you mean " + quote(name) + "?").withReplacement(name);
  }

  /** Adds the suggestion, if there is one. */
  public static Diagnostic suggest(Diagnostic error, Optional<String> name) {
    return name.isPresent() ? suggest(error, name.get()) : error;
  }
}
