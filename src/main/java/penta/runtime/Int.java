package penta.runtime;

/** An integer that is held in a value of the IR's dynamic type. */
public record Int(long value) {
  private static final int SMALLEST_SHARED = -128;
  private static final Int[] SHARED = new Int[256];

  static {
    for (int i = 0; i < SHARED.length; i++) {
      SHARED[i] = new Int(i + SMALLEST_SHARED);
    }
  }

  public static final Int ZERO = ofByte((byte) 0);
  public static final Int ONE = ofByte((byte) 1);

  public static Int of(long value) {
    return new Int(value);
  }

  /** Boxes a byte, signed, without allocating. */
  public static Int ofByte(byte value) {
    return SHARED[value - SMALLEST_SHARED];
  }
}
