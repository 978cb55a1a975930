package penta.lang.lama.runtime;

import java.util.Arrays;
import penta.runtime.Closure;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.StopSignal;
import penta.source.Encoding;

/** Shows values as {@code string} does. */
public final class Printer {
  /** How many bytes of a value a message quotes. */
  private static final int BRIEF_LENGTH = 200;

  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final Bytes out = new Bytes();

  /** Printing stops soon after this many bytes, so with a limit a cycle does no harm. */
  private final int limit;

  private Printer(int limit) {
    this.limit = limit;
  }

  public static Object string(Object value) {
    return value instanceof Int integer ? Bytes.decimal(integer.value()) : show(value, UNLIMITED);
  }

  /** Shows a value for a message: cut short if it is long, and never failing. */
  public static String brief(Object value) {
    byte[] shown = show(value, BRIEF_LENGTH);
    if (shown.length <= BRIEF_LENGTH) {
      return Encoding.decodeUtf8(shown);
    }
    return Encoding.decodeUtf8(Arrays.copyOf(shown, BRIEF_LENGTH)) + "...";
  }

  /** Shows a format or a pattern for a message, with its newlines as the program spells them. */
  static String oneLine(Object value) {
    return brief(value).replace("\n", "\\n");
  }

  private static byte[] show(Object value, int limit) {
    Printer printer = new Printer(limit);
    printer.print(value, Trail.START);
    return printer.out.toArray();
  }

  private void print(Object value, Trail trail) {
    StopSignal.poll();
    if (isFull()) {
      return;
    }
    switch (value) {
      case Int integer -> out.addDecimal(integer.value());
      case byte[] string -> printString(string);
      case Object[] array -> printArray(array, enter(array, trail));
      case Sexp.Cons list -> printList(list, trail);
      case Sexp sexp -> printSexp(sexp, enter(sexp, trail));
      case Closure closure -> printClosure(closure, enter(closure, trail));
      default -> printAddress(Hashes.identity(value));
    }
  }

  private void printString(byte[] string) {
    out.add('"');
    out.add(string, Math.min(string.length, limit));
    out.add('"');
  }

  private void printArray(Object[] array, Trail trail) {
    out.add('[');
    for (int i = 0; i < array.length && !isFull(); i++) {
      out.addAscii(i == 0 ? "" : ", ");
      print(array[i], trail);
    }
    out.add(']');
  }

  private void printList(Sexp.Cons list, Trail outer) {
    out.add('{');
    Trail trail = outer;
    Object rest = list;
    while (rest instanceof Sexp.Cons cell && !isFull()) {
      trail = enter(cell, trail);
      print(cell.head, trail);
      rest = cell.tail;
      out.addAscii(rest instanceof Sexp.Cons ? ", " : "");
    }
    if (!(rest instanceof Int)) {
      out.addAscii(" : ");
      print(rest, trail);
    }
    out.add('}');
  }

  private void printSexp(Sexp sexp, Trail trail) {
    out.addAscii(sexp.tag());
    for (int i = 0; i < sexp.size(); i++) {
      out.addAscii(i == 0 ? " (" : ", ");
      print(sexp.get(i), trail);
    }
    out.addAscii(sexp.size() == 0 ? "" : ")");
  }

  private void printClosure(Closure closure, Trail trail) {
    out.addAscii("<closure ");
    printAddress(Session.current().codeNumber(closure));
    for (Object captured : closure.captures()) {
      out.addAscii(", ");
      print(captured, trail);
    }
    out.add('>');
  }

  private void printAddress(int number) {
    out.addAscii("0x");
    out.addAscii(Integer.toHexString(number));
  }

  private Trail enter(Object boxed, Trail trail) {
    if (limit == UNLIMITED && trail.returnsTo(boxed)) {
      throw new Failure(
          "string: the value contains itself", "`trace`, of the unit `Data`, can show a cycle");
    }
    return trail.enter(boxed);
  }

  private boolean isFull() {
    return out.size() > limit;
  }
}
