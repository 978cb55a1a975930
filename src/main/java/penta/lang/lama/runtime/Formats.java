package penta.lang.lama.runtime;

import penta.runtime.Failure;
import penta.runtime.Int;
import penta.source.Encoding;

/** The functions of {@code Std} that turn a C format and its arguments into text. */
public final class Formats {
  private Formats() {}

  public static Object sprintf(Object format, Object[] arguments) {
    return FormatWriter.format("sprintf", format, arguments);
  }

  public static void failure(Object format, Object[] arguments) {
    throw failureSaying(FormatWriter.format("failure", format, arguments));
  }

  public static void assertThat(Object condition, Object format, Object[] arguments) {
    if (condition instanceof Int integer && integer.value() == 0) {
      throw failureSaying(FormatWriter.format("assert", format, arguments));
    }
  }

  private static Failure failureSaying(byte[] message) {
    String text = Encoding.decodeUtf8(message);
    return new Failure(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
  }
}
