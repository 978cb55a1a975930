package penta.lang.conlanglang.runtime;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import penta.runtime.Console;
import penta.runtime.Execution;

/** Standard input and output. */
public final class Streams {
  private static final Execution.Slot<Sequence> WORDS =
      new Execution.Slot<>(Sequence.class, Streams::readWords);

  private Streams() {}

  /** Writes a line, and returns how many bytes that took. */
  public static int print(Text line) {
    Console console = Execution.current().console();
    console.write(Text.bytes(line));
    console.write('\n');
    return Text.size(line) + 1;
  }

  /** Returns the one list of the input's words, which is read when it is first asked for. */
  public static Sequence words() {
    return WORDS.get();
  }

  private static Sequence readWords() {
    Console console = Execution.current().console();
    List<Text> words = new ArrayList<>();
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    int next;
    do {
      next = console.read();
      if (!endsWord(next)) {
        word.write(next);
      } else if (word.size() > 0) {
        words.add(Text.of(word.toByteArray()));
        word.reset();
      }
    } while (next != Console.END);
    return Sequence.of(words.toArray(), words.size());
  }

  private static boolean endsWord(int next) {
    return next == ' ' || next == '\t' || next == '\r' || next == '\n' || next == Console.END;
  }
}
