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
    byte[] input = Execution.current().console().readAll();
    warnIfNotUtf8(input);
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

  /** A regex would take the bytes of another encoding for other letters, and quietly not match. */
  private static void warnIfNotUtf8(byte[] input) {
    String text = Encoding.decodeUtf8(input);
    int offset = Encoding.firstStrayByte(text).orElse(text.indexOf(0));
    if (offset >= 0) {
      long line = text.substring(0, offset + 1).lines().count();
      String warning =
          ("warning: line " + line + " of standard input is not encoded in UTF-8\n")
              + "  = help: its bytes are kept as they are; to have them read as letters, save it as"
              + " UTF-8\n";
      Execution.current().console().writeError(Encoding.encode(warning));
    }
  }

  private static boolean isBlank(byte next) {
    return next == ' ' || next == '\t' || next == '\r' || next == '\n';
  }
}
