package penta.lang.fortyone.runtime;

import java.math.BigInteger;
import penta.runtime.StopSignal;

/**
 * Arithmetic that can be stopped. One call of the library may take hours, so this cuts the operands
 * into pieces that it handles in a moment, and polls between them.
 */
final class LargeIntegers {
  static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  /** With an operand or a quotient this short, the library takes linear time. */
  private static final int SHORT_BITS = 128;

  /** Extra bits of the divisor, which keep an estimated quotient within 1 of the true one. */
  private static final int GUARD_BITS = 32;

  private final int pieceBits;

  record Division(BigInteger quotient, BigInteger remainder) {}

  LargeIntegers(int pieceBits) {
    this.pieceBits = pieceBits;
  }

  /** Multiplies by Karatsuba's method. */
  BigInteger multiply(BigInteger a, BigInteger b) {
    StopSignal.poll();
    if (a.bitLength() < b.bitLength()) {
      return multiply(b, a);
    }
    if (a.bitLength() <= pieceBits || b.bitLength() <= SHORT_BITS) {
      return a.multiply(b);
    }
    int half = a.bitLength() / 2;
    BigInteger highA = a.shiftRight(half);
    BigInteger lowA = lowBits(a, half);
    if (b.bitLength() <= half) {
      return multiply(highA, b).shiftLeft(half).add(multiply(lowA, b));
    }
    BigInteger highB = b.shiftRight(half);
    BigInteger lowB = lowBits(b, half);
    BigInteger high = multiply(highA, highB);
    BigInteger low = multiply(lowA, lowB);
    BigInteger middle = multiply(highA.add(lowA), highB.add(lowB)).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  /** Divides numbers that are not negative, half of the quotient at a time. */
  Division divide(BigInteger a, BigInteger b) {
    StopSignal.poll();
    int quotientBits = a.bitLength() - b.bitLength();
    if (a.bitLength() <= pieceBits || quotientBits <= SHORT_BITS) {
      BigInteger[] both = a.divideAndRemainder(b);
      return new Division(both[0], both[1]);
    }
    int needless = b.bitLength() - quotientBits - GUARD_BITS;
    if (needless > 0) {
      BigInteger estimate = divide(a.shiftRight(needless), b.shiftRight(needless)).quotient();
      BigInteger rest = a.subtract(multiply(estimate, b));
      return rest.signum() < 0
          ? new Division(estimate.subtract(BigInteger.ONE), rest.add(b))
          : new Division(estimate, rest);
    }
    int half = quotientBits / 2;
    Division high = divide(a.shiftRight(half), b);
    Division low = divide(high.remainder().shiftLeft(half).add(lowBits(a, half)), b);
    return new Division(high.quotient().shiftLeft(half).add(low.quotient()), low.remainder());
  }

  BigInteger timesPowerOfTen(BigInteger number, long exponent) {
    if (exponent == 0 || number.signum() == 0) {
      return number;
    }
    if (exponent * BITS_PER_DIGIT > Integer.MAX_VALUE) {
      throw new ArithmeticException("too many digits");
    }
    return multiply(number, powerOfTen((int) exponent));
  }

  /** Spells a number that is not negative. */
  String digits(BigInteger number) {
    StopSignal.poll();
    if (number.bitLength() <= pieceBits) {
      return number.toString();
    }
    int half = (int) (number.bitLength() / BITS_PER_DIGIT / 2);
    Division parts = divide(number, powerOfTen(half));
    String low = digits(parts.remainder());
    return digits(parts.quotient()) + "0".repeat(half - low.length()) + low;
  }

  private BigInteger powerOfTen(int exponent) {
    if (exponent * BITS_PER_DIGIT <= pieceBits) {
      return BigInteger.TEN.pow(exponent);
    }
    BigInteger root = powerOfTen(exponent / 2);
    BigInteger square = multiply(root, root);
    return exponent % 2 == 0 ? square : square.multiply(BigInteger.TEN);
  }

  private static BigInteger lowBits(BigInteger number, int count) {
    return number.subtract(number.shiftRight(count).shiftLeft(count));
  }
}
