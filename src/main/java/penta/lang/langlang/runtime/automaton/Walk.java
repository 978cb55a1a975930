package penta.lang.langlang.runtime.automaton;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import penta.runtime.Failure;

/**
 * Goes through the words of a language in dictionary order.
 *
 * <p>It enters only live states, so every step is part of a word. The least word of a state is
 * found by following the smallest letter until a state accepts. If that path comes back to a state
 * first, it never ends: each word has a smaller one, and there is no next word.
 */
public final class Walk {
  private static final int INITIAL_CAPACITY = 64;

  /** The most letters of an endless word that an error shows. */
  private static final int LETTERS_SHOWN = 24;

  /** What a letter of the word may take, with its fork. */
  private static final int BYTES_PER_LETTER = 32;

  private final State language;
  private boolean started;
  private long wordsFound;
  private byte[] word = new byte[INITIAL_CAPACITY];
  private int length;

  /** The last state on the way to the word that has letters left to try. */
  private @Nullable Fork fork;

  /** A state that was reached after {@code length} letters. */
  private static final class Fork {
    final State state;
    final int length;
    final @Nullable Fork previous;
    int untriedLetters;

    Fork(State state, int length, @Nullable Fork previous) {
      this.state = state;
      this.length = length;
      this.previous = previous;
      this.untriedLetters = state.letters;
    }
  }

  public Walk(State language) {
    this.language = language;
  }

  /** Holds the current word in its first {@link #length} bytes, until the next one is found. */
  public byte[] word() {
    return word;
  }

  public int length() {
    return length;
  }

  /** Moves to the next word, and tells whether there was one. Fails if none left is the least. */
  public boolean next() {
    State state = started ? nextBranch() : language;
    started = true;
    if (state == null || !state.isLive()) {
      return false;
    }
    descend(state);
    wordsFound++;
    return true;
  }

  /** Takes the last untried letter that leads to a live state, and returns that state. */
  private @Nullable State nextBranch() {
    while (fork != null) {
      Fork from = fork;
      int letter = Letters.first(from.untriedLetters);
      from.untriedLetters = Letters.withoutFirst(from.untriedLetters);
      if (from.untriedLetters == Letters.NONE) {
        fork = from.previous;
      }
      State next = from.state.after(letter);
      if (next.isLive()) {
        length = from.length;
        word[length++] = Letters.spell(letter);
        return next;
      }
    }
    return null;
  }

  /**
   * Adds the least word of a live state. To notice a cycle without remembering the path, it keeps
   * one landmark, and moves it whenever the distance has doubled (Brent's method).
   */
  private void descend(State start) {
    State landmark = start;
    int landmarkLength = length;
    long stride = 1;
    State state = start;
    while (state != null && !arrive(state)) {
      state = nextBranch();
      if (state == landmark) {
        throw noNextWord(length - landmarkLength);
      }
      if (length - landmarkLength == stride && state != null) {
        landmark = state;
        landmarkLength = length;
        stride *= 2;
      }
    }
  }

  /** Notes the ways on from a state, and tells whether the word is now complete. */
  private boolean arrive(State state) {
    if (state.shortest >= word.length - length) {
      makeRoomFor(state);
    }
    if (state instanceof Word rest) {
      System.arraycopy(rest.text, rest.start, word, length, rest.end - rest.start);
      length += rest.end - rest.start;
      return true;
    }
    if (state.letters != Letters.NONE) {
      fork = new Fork(state, length, fork);
    }
    return state.accepts;
  }

  private void makeRoomFor(State state) {
    long needed = Lengths.sum(length + 1, state.shortest);
    if (!state.origin.automaton.hasRoomFor(Lengths.product(needed, BYTES_PER_LETTER))) {
      throw state.origin.outgrown("this has words longer than fit in memory");
    }
    word = Arrays.copyOf(word, (int) Math.max(needed, 2L * word.length));
  }

  /** Describes the failure, given that the last {@code period} letters would repeat for ever. */
  private Failure noNextWord(int period) {
    byte[] endless = Arrays.copyOf(word, LETTERS_SHOWN);
    for (int i = length; i < LETTERS_SHOWN; i++) {
      endless[i] = endless[i - period];
    }
    String which = wordsFound == 0 ? "its words" : "after word " + wordsFound + ", the others";
    return new Failure(
        "Language has no next word in dictionary order",
        which
            + " come ever closer to `"
            + new String(endless, US_ASCII)
            + "...`, so none of them is the least\n"
            + "to list those of one length, intersect the language with a power of its alphabet");
  }
}
