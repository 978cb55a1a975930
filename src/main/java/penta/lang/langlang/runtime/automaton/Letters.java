package penta.lang.langlang.runtime.automaton;

/** The alphabet. A letter is a number from 0 to 25, and a set of letters is the bits of an int. */
final class Letters {
  static final int COUNT = 26;
  static final int NONE = 0;

  private Letters() {}

  static int of(byte character) {
    return character - 'a';
  }

  static byte spell(int letter) {
    return (byte) ('a' + letter);
  }

  static int only(int letter) {
    return 1 << letter;
  }

  static int first(int set) {
    return Integer.numberOfTrailingZeros(set);
  }

  static int withoutFirst(int set) {
    return set & (set - 1);
  }
}
