package penta.lang.langlang.runtime;

import java.util.StringJoiner;
import penta.lang.langlang.runtime.automaton.Finiteness;
import penta.lang.langlang.runtime.automaton.Sample;
import penta.lang.langlang.runtime.automaton.State;
import penta.lang.langlang.runtime.automaton.Walk;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;

/** The primitives behind {@code print}. */
public final class Output {
  private static final byte[] SEPARATOR = {',', ' '};

  /** How many words of a language a session shows unasked. */
  private static final int WORDS_SHOWN = 20;

  private Output() {}

  public static void print(long number) {
    print(Long.toString(number));
  }

  public static void print(String word) {
    Console console = Execution.current().console();
    console.writeAscii(word);
    console.write('\n');
  }

  public static void print(State language) {
    if (Finiteness.isInfinite(language)) {
      throw new Failure(
          "Cannot print an infinite language without a limit",
          "say how many words to print, as in `print (\"a\"*) 10;`");
    }
    write(language, Long.MAX_VALUE);
  }

  public static void print(State language, long limit) {
    if (!language.isBounded()) {
      rehearse(language, limit);
    }
    write(language, limit);
  }

  /** Prints the first words of any language, and {@code ...} if it has more. */
  public static void show(State language) {
    Sample sample = Sample.of(language, WORDS_SHOWN);
    StringJoiner words = new StringJoiner(", ", "{", "}");
    sample.words().forEach(word -> words.add(word.isEmpty() ? ":" : word));
    if (!sample.isWhole()) {
      words.add("...");
    }
    print(words.toString());
  }

  /** Finds the words without keeping them, since a print that has no next word writes nothing. */
  private static void rehearse(State language, long limit) {
    Walk walk = new Walk(language);
    long count = 0;
    while (count < limit && walk.next()) {
      count++;
    }
  }

  private static void write(State language, long limit) {
    Console console = Execution.current().console();
    Walk walk = new Walk(language);
    boolean more = limit > 0 && walk.next();
    console.write('{');
    for (long count = 1; more; count++) {
      writeWord(walk, console);
      more = count < limit && walk.next();
      if (more) {
        console.write(SEPARATOR);
      }
    }
    console.write('}');
    console.write('\n');
  }

  private static void writeWord(Walk walk, Console console) {
    if (walk.length() == 0) {
      console.write(':');
    } else {
      console.write(walk.word(), 0, walk.length());
    }
  }
}
