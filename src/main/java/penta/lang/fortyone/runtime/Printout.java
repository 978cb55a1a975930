package penta.lang.fortyone.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;

/** The line that one {@code Tell me what} is putting together. */
public final class Printout {
  private final StringBuilder line = new StringBuilder();

  /** The arrays that are being printed. Data can only contain itself by way of an array. */
  private @Nullable Set<Object> open;

  private boolean isEndless;

  private Printout() {}

  public static Printout start() {
    return new Printout();
  }

  public static void plain(Printout out, String text) {
    out.line.append(text);
  }

  public static void number(Printout out, long whole, @Nullable BigDecimal decimal) {
    if (whole == Wholes.NONE) {
      out.line.append(Decimals.spell(Decimals.of(whole, decimal)));
    } else {
      out.line.append(whole);
    }
  }

  public static void string(Printout out, String text) {
    out.line.append('\'').append(text).append('\'');
  }

  public static void character(Printout out, int code) {
    out.line.append('\'').append((char) code).append('\'');
  }

  public static void bool(Printout out, boolean truth) {
    out.line.append(truth);
  }

  /** Tells whether to go into an array of arrays or structures, and then {@link #leave} it. */
  public static boolean enter(Printout out, Object array) {
    if (out.open == null) {
      out.open = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    out.isEndless |= !out.open.add(array);
    return !out.isEndless;
  }

  public static void leave(Printout out, Object array) {
    if (out.open != null) {
      out.open.remove(array);
    }
  }

  /** Prints the line. A cycle fails here, so that the error points at the sentence that printed. */
  public static void finish(Printout out) {
    if (out.isEndless) {
      throw new Failure(
          "this value contains itself, so printing it would never end",
          "print its fields or elements one at a time");
    }
    Console console = Execution.current().console();
    console.write(out.line.toString().getBytes(UTF_8));
    console.write('\n');
  }
}
