package penta.lang.lama.runtime;

import java.util.Locale;

/**
 * How one conversion of a C format is laid out.
 *
 * @param precision the fewest digits of a number, or the most bytes of a string; negative if none
 */
record Layout(String flags, int width, int precision) {
  static final String FLAGS = "-+ 0#";
  static final int NO_PRECISION = -1;

  void writeSigned(long number, Bytes out) {
    String plus = has('+') ? "+" : has(' ') ? " " : "";
    writeNumber(number < 0 ? "-" : plus, visible(Long.toString(Math.abs(number))), out);
  }

  void writeUnsigned(long number, Bytes out) {
    writeNumber("", visible(Long.toUnsignedString(number)), out);
  }

  void writeOctal(long number, Bytes out) {
    String digits = visible(Long.toOctalString(number));
    writeNumber("", has('#') && !digits.equals("0") ? "0" + digits : digits, out);
  }

  void writeHex(long number, boolean inCapitals, Bytes out) {
    String prefix = has('#') && number != 0 ? "0x" : "";
    String digits = visible(Long.toHexString(number));
    if (inCapitals) {
      writeNumber(prefix.toUpperCase(Locale.ROOT), digits.toUpperCase(Locale.ROOT), out);
    } else {
      writeNumber(prefix, digits, out);
    }
  }

  void writeAddress(long number, Bytes out) {
    writeNumber("0x", Long.toHexString(number), out);
  }

  void writeByte(byte value, Bytes out) {
    writeText(new byte[] {value}, 1, out);
  }

  void writeString(byte[] string, Bytes out) {
    int length = Strings.lengthBeforeNul(string);
    writeText(string, precision < 0 ? length : Math.min(length, precision), out);
  }

  private void writeText(byte[] text, int length, Bytes out) {
    out.repeat(' ', has('-') ? 0 : width - length);
    out.add(text, length);
    out.repeat(' ', has('-') ? width - length : 0);
  }

  private void writeNumber(String prefix, String digits, Bytes out) {
    boolean fillsWithZeros = has('0') && !has('-') && precision < 0;
    int fewestDigits = fillsWithZeros ? width - prefix.length() : precision;
    Bytes number = new Bytes();
    number.addAscii(prefix);
    number.repeat('0', Math.max(fewestDigits, 0) - digits.length());
    number.addAscii(digits);
    writeText(number.toArray(), number.size(), out);
  }

  /** With a precision of 0, C shows no digit for the number 0. */
  private String visible(String digits) {
    return precision == 0 && digits.equals("0") ? "" : digits;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
