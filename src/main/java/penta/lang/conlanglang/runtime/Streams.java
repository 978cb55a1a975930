package penta.lang.conlanglang.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.source.Encoding;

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
    byte[] input = withoutMark(Execution.current().console().readAll());
    List<Text> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= input.length; end++) {
      if (end == input.length || isBlank(input[end])) {
        if (start < end) {
          words.add(Text.of(Arrays.copyOfRange(input, start, end)));
        }
        start = end + 1;
      }
    }
    return Sequence.of(words.toArray(), words.size());
  }

  /** A byte-order mark is not part of the first word. It tells how the list was saved. */
  private static byte[] withoutMark(byte[] input) {
    boolean mayHaveMark = input.length > 0 && input[0] < 0;
    return mayHaveMark ? Encoding.encode(Encoding.decode(input)) : input;
  }

  private static boolean isBlank(byte next) {
    return next == ' ' || next == '\t' || next == '\r' || next == '\n';
  }
}
