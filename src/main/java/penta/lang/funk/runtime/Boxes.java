package penta.lang.funk.runtime;

/** Carries a number, character or boolean where a block's result of any type is expected. */
public final class Boxes {
  private Boxes() {}

  public static Object box(long value) {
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
