package penta.lang.langlang.runtime;

import penta.lang.langlang.runtime.automaton.WordList;

/** One thing that standard input holds. */
sealed interface Item {
  /** The offset of its first byte. */
  int start();

  record Numeral(long value, int start) implements Item {}

  record Language(WordList words, int start) implements Item {}
}
