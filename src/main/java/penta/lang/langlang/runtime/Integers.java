package penta.lang.langlang.runtime;

/** LangLang's integers, which programs and their input write in the same way. */
public final class Integers {
  /** The original keeps them in OCaml's 63-bit integers. */
  public static final long LARGEST = (1L << 62) - 1;

  /** What {@link #parse} gives for a number above {@link #LARGEST}. */
  public static final long TOO_LARGE = -1;

  private static final int RADIX = 10;

  private Integers() {}

  /** Returns the value of decimal digits, however many there are, or {@link #TOO_LARGE}. */
  public static long parse(String digits) {
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      if (value > (LARGEST - digit) / RADIX) {
        return TOO_LARGE;
      }
      value = value * RADIX + digit;
    }
    return value;
  }
}
