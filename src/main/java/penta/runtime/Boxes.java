package penta.runtime;

/** Carries a number or a boolean where a value of any type is expected, and keeps its type. */
public final class Boxes {
  private Boxes() {}

  public static Object box(long value) {
    return value;
  }

  public static Object box(int value) {
    return value;
  }

  public static Object box(double value) {
    return value;
  }

  public static Object box(boolean value) {
    return value;
  }

  public static Object box(byte value) {
    return value;
  }

  public static long toInt(Object box) {
    return (Long) box;
  }

  public static double toDouble(Object box) {
    return (Double) box;
  }

  public static boolean toBool(Object box) {
    return (Boolean) box;
  }

  public static byte toChar(Object box) {
    return (Byte) box;
  }
}
