package penta.lang.langlang.runtime.automaton;

import org.jspecify.annotations.Nullable;
import penta.runtime.StopSignal;

/**
 * A state of the automaton, which is also a language: that of the words it accepts.
 *
 * <p>What can be told from the form of its expression is worked out when a state is made. Those
 * facts are exact if the state is {@link #plain}. Otherwise they are bounds, because only a search
 * can tell which words an intersection lets through.
 */
public abstract sealed class State
    permits Blank, Word, Trie, Union, Subset, Intersection, Concatenation, Repetition {

  /** As a fraction of 2^32. Multiplying by it spreads neighbouring numbers far apart. */
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** What is known of whether a state accepts any word. */
  enum Fate {
    UNKNOWN,
    LIVE,
    DEAD
  }

  /** The operator that this state, and those that follow from it, are charged to. */
  final Origin origin;

  /** Gives states an order and a hash code that are the same in every run. */
  final int id;

  /** The letters that a word can start with. */
  final int letters;

  /** Whether the empty word is in the language. This is always exact. */
  final boolean accepts;

  final long shortest;
  final long longest;

  /** Whether the expression has no intersection in it. */
  final boolean plain;

  Fate fate;

  /** The last {@link Derivative} that came by, so that none looks at a state twice. */
  int derivativeMark;

  /** Likewise, the last {@link Search}. */
  int searchMark;

  /** A place for each of {@link #letters}, in order. */
  private @Nullable State @Nullable [] successors;

  State(Origin origin, int letters, boolean accepts, long shortest, long longest, boolean plain) {
    this.origin = origin;
    this.id = origin.automaton.nextId();
    this.letters = letters;
    this.accepts = accepts;
    this.shortest = shortest;
    this.longest = longest;
    this.plain = plain;
    this.fate = plain || accepts ? Fate.LIVE : Fate.UNKNOWN;
  }

  /** Returns the state that a letter leads to. */
  final State after(int letter) {
    StopSignal.poll();
    int bit = Letters.only(letter);
    if ((letters & bit) == 0) {
      return origin.automaton.nothing;
    }
    @Nullable State[] known = successors;
    if (known == null) {
      known = new State[Integer.bitCount(letters)];
      origin.chargeReferences(known.length);
      successors = known;
    }
    int place = known.length == 1 ? 0 : Integer.bitCount(letters & (bit - 1));
    State successor = known[place];
    if (successor == null) {
      successor = derive(letter);
      known[place] = successor;
    }
    return successor;
  }

  /** Is not for a {@link Trie}, which can derive each successor only once. */
  final void forgetSuccessors() {
    successors = null;
  }

  /** Works out the state after one of {@link #letters}. Is called at most once for each. */
  abstract State derive(int letter);

  /**
   * Returns simpler states whose union is this one, or null if it holds no choice. They are the
   * states that a nondeterministic automaton would be in.
   */
  State @Nullable [] split() {
    return null;
  }

  /** Tells whether the language is already known to be empty. */
  final boolean isDead() {
    return fate == Fate.DEAD;
  }

  /** Tells whether the language has a word, and searches for one if that is not yet known. */
  final boolean isLive() {
    if (fate == Fate.UNKNOWN) {
      origin.automaton.emptiness.decide(this);
    }
    return fate == Fate.LIVE;
  }

  /** Tells whether this is the language of the empty word alone. */
  final boolean isEmptyWord() {
    return accepts && letters == Letters.NONE;
  }

  /** Tells whether the form of the expression alone shows that the language is finite. */
  public final boolean isBounded() {
    return longest != Lengths.UNBOUNDED;
  }

  /** Mixes one more part of an expression into its hash code. */
  static int hash(int soFar, long part) {
    return (Integer.rotateLeft(soFar, Integer.SIZE / 2) + (int) part) * GOLDEN_RATIO;
  }
}
