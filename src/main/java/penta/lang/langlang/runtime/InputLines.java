package penta.lang.langlang.runtime;

import java.io.ByteArrayOutputStream;
import penta.lang.support.Characters;
import penta.runtime.Console;

/** Finds where some items of the input end, without reading on. Leaves errors to the parser. */
final class InputLines {
  private InputLines() {}

  /** Takes whole lines, until {@code count} items have ended or a line has a stray character. */
  static byte[] holding(int count, Console console) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    int missing = count;
    boolean inLanguage = false;
    int previous = '\n';
    while ((missing > 0 || previous != '\n') && console.peek() != Console.END) {
      int next = console.read();
      lines.write(next);
      if (inLanguage || next == '{') {
        inLanguage = next != '}';
        missing -= inLanguage ? 0 : 1;
      } else if (Characters.isDigit(next)) {
        missing -= Characters.isDigit(previous) ? 0 : 1;
      } else if (!Character.isWhitespace(next)) {
        missing = 0;
      }
      previous = next;
    }
    return lines.toByteArray();
  }
}
