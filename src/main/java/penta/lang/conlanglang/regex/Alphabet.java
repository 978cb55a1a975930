package penta.lang.conlanglang.regex;

import java.util.BitSet;
import java.util.List;
import penta.regex.CharacterSet;

/** Sorts all characters into the few <em>classes</em> that one pattern can tell apart. */
final class Alphabet {
  private static final int ASCII = 128;

  /** The first character of each class but class 0. */
  private final int[] boundaries;

  private final byte[] asciiClasses = new byte[ASCII];

  Alphabet(List<Step> steps) {
    BitSet found = new BitSet();
    // The anchors tell a line feed from everything else.
    found.set('\n');
    found.set('\n' + 1);
    for (Step step : steps) {
      for (int boundary : step.characters.boundaries()) {
        found.set(boundary);
      }
    }
    found.clear(0);
    boundaries = new int[found.cardinality()];
    for (int i = 0; i < boundaries.length; i++) {
      boundaries[i] = found.nextSetBit(i == 0 ? 0 : boundaries[i - 1] + 1);
    }
    for (int character = 0; character < ASCII; character++) {
      asciiClasses[character] = (byte) CharacterSet.boundariesUpTo(boundaries, character);
    }
  }

  int size() {
    return boundaries.length + 1;
  }

  int classOf(int character) {
    return character < ASCII
        ? asciiClasses[character]
        : CharacterSet.boundariesUpTo(boundaries, character);
  }
}
