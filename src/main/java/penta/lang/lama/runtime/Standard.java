package penta.lang.lama.runtime;

import java.util.Optional;

/** A version of the Lama language, as {@code --std} names it. */
public enum Standard {
  V1_10("1.10", 31),
  V1_30("1.30", 63);

  private final String number;
  private final int integerBits;

  Standard(String number, int integerBits) {
    this.number = number;
    this.integerBits = integerBits;
  }

  public static Optional<Standard> numbered(String number) {
    for (Standard standard : values()) {
      if (standard.number.equals(number)) {
        return Optional.of(standard);
      }
    }
    return Optional.empty();
  }

  public String number() {
    return number;
  }

  public int integerBits() {
    return integerBits;
  }

  /** Returns the integer that has the same low bits as {@code value}. */
  public long wrap(long value) {
    int spare = Long.SIZE - integerBits;
    return value << spare >> spare;
  }
}
