package penta.lang.lama.runtime;

import java.util.Arrays;
import penta.runtime.Failure;
import penta.runtime.Int;
import penta.runtime.StopSignal;
import penta.source.Encoding;

/** The string functions of {@code Std}. */
public final class Strings {
  private static final int CASE_DISTANCE = 'a' - 'A';

  private Strings() {}

  public static Object makeString(long length) {
    return new byte[Structures.checkedLength("makeString", length)];
  }

  public static Object concatenate(Object a, Object b) {
    byte[] left = Values.toBytes(a, "++");
    byte[] right = Values.toBytes(b, "++");
    int length = Structures.checkedLength("++", (long) left.length + right.length);
    byte[] joined = Arrays.copyOf(left, length);
    System.arraycopy(right, 0, joined, left.length, right.length);
    return joined;
  }

  public static Object stringcat(Object strings) {
    Bytes out = new Bytes();
    gather(strings, out, Trail.START);
    return out.toArray();
  }

  public static Object substring(Object value, long start, long length) {
    byte[] string = Values.toBytes(value, "substring");
    if (start < 0 || length < 0 || start + length > string.length) {
      throw outsideString(start, length, string);
    }
    return Arrays.copyOfRange(string, (int) start, (int) (start + length));
  }

  public static boolean matchSubString(Object subject, Object sought, long start) {
    byte[] string = Values.toBytes(subject, "matchSubString");
    byte[] part = Values.toBytes(sought, "matchSubString");
    if (start < 0) {
      throw new Failure("matchSubString: negative position " + start);
    }
    if (start + part.length > string.length) {
      return false;
    }
    // Most attempts fail at the first byte, sooner than a vectorised comparison would get going.
    for (int i = 0; i < part.length; i++) {
      if (string[(int) start + i] != part[i]) {
        return false;
      }
    }
    return true;
  }

  public static long stringInt(Object value) {
    byte[] string = Values.toBytes(value, "stringInt");
    int at = 0;
    while (at < string.length && isSpace(string[at])) {
      at++;
    }
    boolean negative = at < string.length && string[at] == '-';
    if (at < string.length && isSign(string[at])) {
      at++;
    }
    long magnitude = 0;
    while (at < string.length && isDigit(string[at])) {
      magnitude = 10 * magnitude + (string[at++] - '0');
    }
    return Session.standard().wrap(negative ? -magnitude : magnitude);
  }

  public static long uppercase(long code) {
    return code >= 'a' && code <= 'z' ? code - CASE_DISTANCE : code;
  }

  public static long lowercase(long code) {
    return code >= 'A' && code <= 'Z' ? code + CASE_DISTANCE : code;
  }

  static boolean isSpace(int code) {
    return code == ' ' || (code >= '\t' && code <= '\r');
  }

  static boolean isSign(int code) {
    return code == '+' || code == '-';
  }

  static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }

  /** Returns the length that C would find: up to the first NUL byte. */
  static int lengthBeforeNul(byte[] string) {
    int length = 0;
    while (length < string.length && string[length] != 0) {
      length++;
    }
    return length;
  }

  /** Returns an argument that must be a string as text, for the operating system. */
  static String toText(Object value, String function) {
    return Encoding.decodeUtf8(Values.toBytes(value, function));
  }

  private static void gather(Object strings, Bytes out, Trail outer) {
    Trail trail = outer;
    Object rest = strings;
    while (rest instanceof Sexp.Cons cell) {
      StopSignal.poll();
      if (trail.returnsTo(cell)) {
        throw new Failure("stringcat: the list contains itself");
      }
      trail = trail.enter(cell);
      if (cell.head instanceof byte[] string) {
        out.add(string);
      } else {
        gather(cell.head, out, trail);
      }
      rest = cell.tail;
    }
    switch (rest) {
      case Int _ -> {}
      case byte[] string -> out.add(string);
      default -> out.addAscii(markerFor(rest));
    }
  }

  /** Returns what {@code stringcat} puts in the place of a value that it cannot take. */
  private static String markerFor(Object value) {
    String header = Session.standard() == Standard.V1_10 ? "tag" : "data_header";
    if (value instanceof Sexp sexp) {
      return "*** non-list " + header + ": " + sexp.tag() + " ***";
    }
    return "*** invalid " + header + ": 0x" + Integer.toHexString(Hashes.headerOf(value)) + " ***";
  }

  private static Failure outsideString(long start, long length, byte[] string) {
    return new Failure(
        "substring: cannot take "
            + length
            + " bytes at position "
            + start
            + " of a string of length "
            + string.length);
  }
}
