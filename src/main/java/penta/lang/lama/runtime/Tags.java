package penta.lang.lama.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The numbers of tags, by which S-expressions are ordered and hashed. */
public final class Tags {
  private static final String DIGITS =
      "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'";
  private static final int BITS_PER_DIGIT = 6;

  private Tags() {}

  public static long tagHash(Object value) {
    String tag = new String(Values.toBytes(value, "tagHash"), ISO_8859_1);
    long number = tag.startsWith("_") ? -1 : numberOf(tag);
    if (number < 0) {
      throw Values.expected("tagHash", "tag", value);
    }
    return number;
  }

  public static long compareTags(Object a, Object b) {
    return compare(toSexp(a), toSexp(b));
  }

  static long compare(Sexp a, Sexp b) {
    return a.tag().equals(b.tag()) ? 0 : compareDifferent(a.tag(), b.tag());
  }

  /**
   * Reads as many characters as fit an integer as the digits of a number. The result is negative if
   * one of them is not a digit.
   */
  static long numberOf(String tag) {
    int significant = Math.min(tag.length(), Session.standard().integerBits() / BITS_PER_DIGIT);
    long number = 0;
    for (int i = 0; i < significant; i++) {
      number = number << BITS_PER_DIGIT | DIGITS.indexOf(tag.charAt(i));
    }
    return number;
  }

  private static long compareDifferent(String a, String b) {
    long difference = numberOf(a) - numberOf(b);
    return difference != 0 ? difference : Integer.signum(a.compareTo(b));
  }

  private static Sexp toSexp(Object value) {
    if (value instanceof Sexp sexp) {
      return sexp;
    }
    throw Values.expected("compareTags", "S-expression", value);
  }
}
