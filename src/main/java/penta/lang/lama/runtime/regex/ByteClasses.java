package penta.lang.lama.runtime.regex;

import java.util.BitSet;

/** Sets of bytes. Letters, digits and the like are those of ASCII. */
final class ByteClasses {
  static final int BYTE_VALUES = 256;

  private ByteClasses() {}

  static BitSet only(int code) {
    BitSet set = new BitSet();
    set.set(code);
    return set;
  }

  static BitSet allBut(BitSet excluded) {
    BitSet set = new BitSet();
    set.set(0, BYTE_VALUES);
    set.andNot(excluded);
    return set;
  }

  static BitSet word() {
    return ranges("azAZ09__");
  }

  static boolean isWord(int code) {
    return (code >= 'a' && code <= 'z')
        || (code >= 'A' && code <= 'Z')
        || (code >= '0' && code <= '9')
        || code == '_';
  }

  /** Returns the class that is written {@code [:name:]}. */
  static BitSet named(String name) {
    return ranges(
        switch (name) {
          case "alnum" -> "azAZ09";
          case "alpha" -> "azAZ";
          case "blank" -> "  \t\t";
          case "cntrl" -> "\0\37\177\177";
          case "digit" -> "09";
          case "graph" -> "!~";
          case "lower" -> "az";
          case "print" -> " ~";
          case "punct" -> "!/:@[`{~";
          case "space" -> "  \t\r";
          case "upper" -> "AZ";
          case "xdigit" -> "afAF09";
          default -> throw new MalformedPatternException("unknown class [:" + name + ":]");
        });
  }

  /** Makes a set from pairs of characters, each the first and the last of a range. */
  private static BitSet ranges(String bounds) {
    BitSet set = new BitSet();
    for (int i = 0; i < bounds.length(); i += 2) {
      set.set(bounds.charAt(i), bounds.charAt(i + 1) + 1);
    }
    return set;
  }
}
