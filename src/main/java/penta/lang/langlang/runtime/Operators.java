package penta.lang.langlang.runtime;

import static java.nio.charset.StandardCharsets.US_ASCII;

import penta.lang.langlang.runtime.automaton.Automaton;
import penta.lang.langlang.runtime.automaton.Operations;
import penta.lang.langlang.runtime.automaton.State;
import penta.lang.langlang.runtime.automaton.WordList;
import penta.runtime.Execution;

/**
 * The primitives that make languages. Each is told where in the program it stands, because what it
 * makes is built later, and may only then turn out to be too large.
 */
public final class Operators {
  /** What stands between the words of a {@link #literal}. */
  public static final String SEPARATOR = ",";

  /** A program that has filled this much is unlikely to finish, and should be told so soon. */
  private static final long MOST_BYTES = 1L << 30;

  private static final Execution.Slot<Automaton> AUTOMATON =
      new Execution.Slot<>(Automaton.class, Operators::newAutomaton);

  private Operators() {}

  public static State literal(String words, int start, int end) {
    WordList list = new WordList(words.getBytes(US_ASCII));
    for (int from = 0; from < words.length(); ) {
      int separator = words.indexOf(SEPARATOR, from);
      int to = separator < 0 ? words.length() : separator;
      list.add(from, to);
      from = to + SEPARATOR.length();
    }
    return at(start, end).listed(list);
  }

  public static State union(State left, State right, int start, int end) {
    return at(start, end).union(left, right);
  }

  public static State intersection(State left, State right, int start, int end) {
    return at(start, end).intersection(left, right);
  }

  public static State concatenation(State head, State tail, int start, int end) {
    return at(start, end).concatenation(head, tail);
  }

  public static State power(State base, long count, int start, int end) {
    return at(start, end).power(base, count);
  }

  public static State countedStar(State base, long count, int start, int end) {
    return at(start, end).countedStar(base, count);
  }

  public static State star(State base, int start, int end) {
    return at(start, end).star(base);
  }

  public static void beginEntry() {
    AUTOMATON.get().beginEntry();
  }

  static Operations at(int start, int end) {
    return AUTOMATON.get().operatorAt(start, end);
  }

  /** Leaves half of the heap to the collector and to all that is not a state. */
  private static Automaton newAutomaton() {
    return new Automaton(Math.min(Runtime.getRuntime().maxMemory() / 2, MOST_BYTES));
  }
}
