package penta.lang.lama.runtime;

import org.jspecify.annotations.Nullable;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.Int;

/** The functions of {@code Std} that use the standard input and output. */
public final class Terminal {
  private static final String PROMPT = "> ";

  private Terminal() {}

  public static long read() {
    Console console = console();
    console.writeAscii(PROMPT);
    while (Strings.isSpace(console.peek())) {
      console.read();
    }
    if (console.peek() == Console.END) {
      throw new Failure("read: no more input");
    }
    boolean negative = Strings.isSign(console.peek()) && console.read() == '-';
    if (!Strings.isDigit(console.peek())) {
      throw new Failure("read: integer expected", encodingHelp(console.peek()));
    }
    long magnitude = 0;
    while (Strings.isDigit(console.peek())) {
      magnitude = 10 * magnitude + (console.read() - '0');
    }
    return Session.standard().wrap(negative ? -magnitude : magnitude);
  }

  /** What is in the way may well be invisible. */
  private static @Nullable String encodingHelp(int next) {
    return next == 0 || next > Byte.MAX_VALUE
        ? "the input has a byte here that is not ASCII; save it as UTF-8, with plain spaces and `-`"
        : null;
  }

  public static Object readLine() {
    Console console = console();
    if (console.peek() == Console.END) {
      return Int.ZERO;
    }
    Bytes line = new Bytes();
    for (int next = console.read(); next != '\n' && next != Console.END; next = console.read()) {
      line.add(next);
    }
    return line.toArray();
  }

  public static void write(long number) {
    Console console = console();
    console.write(Bytes.decimal(number));
    console.write('\n');
  }

  public static void printf(Object format, Object[] arguments) {
    console().write(FormatWriter.format("printf", format, arguments));
  }

  static Console console() {
    return Execution.current().console();
  }
}
