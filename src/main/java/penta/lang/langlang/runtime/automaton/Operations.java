package penta.lang.langlang.runtime.automaton;

/** Makes languages on behalf of one operator or literal of the program. */
public final class Operations {
  private final Origin origin;

  Operations(Origin origin) {
    this.origin = origin;
  }

  /** Returns the language of a list, which must not be used again. */
  public State listed(WordList words) {
    return Trie.of(origin, words, words.last, 0);
  }

  public State union(State left, State right) {
    return Union.of(origin, left, right);
  }

  public State intersection(State left, State right) {
    return Intersection.of(origin, left, right);
  }

  public State concatenation(State head, State tail) {
    return Concatenation.of(origin, head, tail);
  }

  public State power(State base, long count) {
    return count == 1 ? base : Repetition.of(origin, emptyWord(), base, count, count);
  }

  public State star(State base) {
    return Repetition.of(origin, emptyWord(), base, 0, Lengths.UNBOUNDED);
  }

  /**
   * Returns the first {@code count} of the words {@code :}, w, wc, wcc and so on, where w is the
   * first word of {@code base} that is not empty, and c is the first letter of w.
   */
  public State countedStar(State base, long count) {
    if (count == 0) {
      return origin.automaton.nothing;
    }
    Walk walk = new Walk(base);
    boolean found = count > 1 && walk.next() && (walk.length() > 0 || walk.next());
    if (!found) {
      return emptyWord();
    }
    State word = Word.of(origin, walk.word(), 0, walk.length());
    State letter = Word.of(origin, walk.word(), 0, 1);
    return union(emptyWord(), Repetition.of(origin, word, letter, 0, count - 2));
  }

  private State emptyWord() {
    return origin.automaton.emptyWord;
  }
}
