package penta.lang.langlang.runtime.automaton;

import java.util.Arrays;

/** The language of one word that is not empty: a stretch of some text. */
final class Word extends State {
  final byte[] text;
  final int start;
  final int end;

  private Word(Origin origin, byte[] text, int start, int end) {
    super(
        origin,
        Letters.only(Letters.of(text[start])),
        /* accepts= */ false,
        end - start,
        end - start,
        /* plain= */ true);
    this.text = text;
    this.start = start;
    this.end = end;
  }

  static State of(Origin origin, byte[] text, int start, int end) {
    if (start == end) {
      return origin.automaton.emptyWord;
    }
    origin.chargeState();
    return new Word(origin, text, start, end);
  }

  @Override
  State derive(int letter) {
    return of(origin, text, start + 1, end);
  }

  boolean isIn(State language) {
    State state = language;
    for (int next = start; next < end && !state.isDead(); next++) {
      if (state instanceof Word other) {
        return Arrays.equals(text, next, end, other.text, other.start, other.end);
      }
      state = state.after(Letters.of(text[next]));
    }
    return state.accepts;
  }
}
