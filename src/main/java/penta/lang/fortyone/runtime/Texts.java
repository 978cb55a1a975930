package penta.lang.fortyone.runtime;

import java.util.Arrays;
import penta.runtime.Failure;
import penta.runtime.MemoryAudit;
import penta.runtime.StopSignal;

/** The operations on strings and characters. */
public final class Texts {
  private Texts() {}

  public static int length(String text) {
    return text.length();
  }

  public static boolean areEqual(String one, String other) {
    return one.equals(other);
  }

  public static String join(String first, String second) {
    MemoryAudit.reserve((long) first.length() + second.length());
    return first.concat(second);
  }

  public static String[] emptyStrings(int size) {
    MemoryAudit.reserve((long) Integer.BYTES * size);
    String[] strings = new String[size];
    Arrays.fill(strings, "");
    return strings;
  }

  public static String[] split(String text) {
    String[] letters = new String[text.length()];
    for (int i = 0; i < letters.length; i++) {
      StopSignal.poll();
      letters[i] = String.valueOf(text.charAt(i));
    }
    return letters;
  }

  /** Joins the first letters of some strings. */
  public static String combine(String[] letters) {
    char[] text = new char[letters.length];
    for (int i = 0; i < text.length; i++) {
      if (letters[i].isEmpty()) {
        throw new Failure(
            "element number " + (i + 1) + " is an empty string, so it has no letter to combine",
            "every element of an array of string is `''` until it is set");
      }
      text[i] = letters[i].charAt(0);
    }
    return new String(text);
  }

  /** Checks that the sum or difference of two characters is a character. */
  public static int character(int code) {
    if (code < Character.MIN_VALUE || code > Character.MAX_VALUE) {
      throw new Failure(
          "there is no character with the code " + code,
          "codes run from 0 to 65535; to calculate with a character as a number, add 0 to it");
    }
    return code;
  }
}
