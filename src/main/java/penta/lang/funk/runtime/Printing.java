package penta.lang.funk.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import penta.runtime.Execution;
import penta.runtime.StopSignal;

/** Writes the arguments of {@code print}. */
public final class Printing {
  private Printing() {}

  public static void print(long value) {
    write(Long.toString(value));
  }

  public static void print(double value) {
    write(DoubleForm.of(value));
  }

  public static void print(boolean value) {
    write(value ? "true" : "false");
  }

  public static void print(byte character) {
    write(new byte[] {character}, 1);
  }

  public static void printArray(Object array) {
    if (array instanceof byte[] characters) {
      write(characters, characters.length - 1);
      return;
    }
    StopSignal.poll();
    write("[");
    for (int i = 0; i < ArrayValues.length(array); i++) {
      if (i > 0) {
        write(", ");
      }
      switch (array) {
        case long[] elements -> print(elements[i]);
        case double[] elements -> print(elements[i]);
        case boolean[] elements -> print(elements[i]);
        default -> printArray(((Object[]) array)[i]);
      }
    }
    write("]");
  }

  private static void write(String ascii) {
    write(ascii.getBytes(ISO_8859_1), ascii.length());
  }

  private static void write(byte[] bytes, int length) {
    if (Thread.currentThread() instanceof Worker worker) {
      worker.write(bytes, length);
    } else {
      Execution.current().console().write(bytes, 0, length);
    }
  }
}
