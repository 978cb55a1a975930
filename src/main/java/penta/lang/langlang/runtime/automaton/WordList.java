package penta.lang.langlang.runtime.automaton;

import java.util.Arrays;

/** Words in any order and with any repeats, each a stretch of one text of the letters a to z. */
public final class WordList {
  /** Ends a chain of words. Words are numbered from 1, so a new array holds empty chains. */
  static final int END = 0;

  private static final int INITIAL_CAPACITY = 4;

  final byte[] text;
  int[] starts = new int[INITIAL_CAPACITY];
  int[] ends = new int[INITIAL_CAPACITY];

  /** Links each word to the next of its chain. At first all are in one; a {@link Trie} parts it. */
  int[] links = new int[INITIAL_CAPACITY];

  /** The word that was added last, which heads the first chain. */
  int last = END;

  public WordList(byte[] text) {
    this.text = text;
  }

  public void add(int start, int end) {
    int word = last + 1;
    if (word == starts.length) {
      starts = Arrays.copyOf(starts, 2 * word);
      ends = Arrays.copyOf(ends, 2 * word);
      links = Arrays.copyOf(links, 2 * word);
    }
    starts[word] = start;
    ends[word] = end;
    links[word] = last;
    last = word;
  }
}
