package penta.lang.lama.runtime;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import penta.runtime.Failure;
import penta.runtime.Int;

/** Reads a C format once, from left to right, and writes the text that it describes. */
final class FormatWriter {
  private static final int END = -1;

  private final String function;
  private final byte[] format;
  private final Object[] arguments;
  private final Bytes out = new Bytes();
  private int at;
  private int argumentsUsed;

  private FormatWriter(String function, byte[] format, Object[] arguments) {
    this.function = function;
    this.format = format;
    this.arguments = arguments;
  }

  /** Formats on behalf of a function of {@code Std}, which a failure names. */
  static byte[] format(String function, Object format, Object[] arguments) {
    return new FormatWriter(function, Values.toBytes(format, function), arguments).write();
  }

  private byte[] write() {
    while (at < format.length) {
      byte next = format[at++];
      // A bare %d or %s is nearly every conversion, and needs no layout.
      if (next != '%' || take('%')) {
        out.add(next);
      } else if (take('d')) {
        out.addDecimal(integerArgument());
      } else if (take('s')) {
        byte[] string = stringArgument();
        out.add(string, Strings.lengthBeforeNul(string));
      } else {
        convert();
      }
    }
    return out.toArray();
  }

  private void convert() {
    int start = at - 1;
    Layout layout = readLayout();
    boolean isLong = take('l');
    take('l');
    int conversion = peek();
    at++;
    switch (conversion) {
      case 'd', 'i' -> layout.writeSigned(integerArgument(), out);
      case 'u' -> layout.writeUnsigned(unsigned(integerArgument(), isLong), out);
      case 'o' -> layout.writeOctal(unsigned(integerArgument(), isLong), out);
      case 'x', 'X' -> layout.writeHex(unsigned(wordArgument(), isLong), conversion == 'X', out);
      case 'p' -> layout.writeAddress(unsigned(wordArgument(), true), out);
      case 'c' -> layout.writeByte((byte) integerArgument(), out);
      case 's' -> layout.writeString(stringArgument(), out);
      default -> throw unknownConversion(start);
    }
  }

  private Layout readLayout() {
    int start = at;
    while (Layout.FLAGS.indexOf(peek()) >= 0) {
      at++;
    }
    String flags = new String(format, start, at - start, US_ASCII);
    int width = readCount();
    int precision = take('.') ? readCount() : Layout.NO_PRECISION;
    return new Layout(width < 0 ? flags + '-' : flags, Math.abs(width), precision);
  }

  private int readCount() {
    long count = 0;
    if (take('*')) {
      count = integerArgument();
    } else {
      while (Strings.isDigit(peek()) && count <= Integer.MAX_VALUE) {
        count = 10 * count + (format[at++] - '0');
      }
    }
    if (Math.abs(count) > Integer.MAX_VALUE) {
      throw failure("a width or precision is too large");
    }
    return (int) count;
  }

  /** Returns the bits of a number that C would see: 64 only for a {@code long} of 1.30. */
  private static long unsigned(long number, boolean isLong) {
    return isLong && Session.standard() == Standard.V1_30
        ? number
        : Integer.toUnsignedLong((int) number);
  }

  private long integerArgument() {
    Object argument = nextArgument();
    if (argument instanceof Int integer) {
      return integer.value();
    }
    throw wrongKind("integer", argument);
  }

  /** Takes an integer, or a boxed value, which then shows as if by its address. */
  private long wordArgument() {
    Object argument = nextArgument();
    return argument instanceof Int integer ? integer.value() : Hashes.identity(argument);
  }

  private byte[] stringArgument() {
    Object argument = nextArgument();
    if (argument instanceof byte[] string) {
      return string;
    }
    throw wrongKind("string", argument);
  }

  private Object nextArgument() {
    if (argumentsUsed == arguments.length) {
      throw failure("too few arguments");
    }
    return arguments[argumentsUsed++];
  }

  private int peek() {
    return at < format.length ? Byte.toUnsignedInt(format[at]) : END;
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    if (found) {
      at++;
    }
    return found;
  }

  private Failure wrongKind(String kind, Object argument) {
    String title = Values.expected(function, kind, argument).title();
    return new Failure(
        title, "each conversion takes one kind of value; `x.string` makes a string of any");
  }

  private Failure unknownConversion(int start) {
    byte[] written = Arrays.copyOfRange(format, start, Math.min(at, format.length));
    return failure("unknown conversion " + Printer.oneLine(written));
  }

  private Failure failure(String problem) {
    return new Failure(function + ": " + problem + " in the format " + Printer.oneLine(format));
  }
}
