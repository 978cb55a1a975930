package penta.lang.lama.runtime.regex;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.regex.CharacterSet;
import penta.regex.Pattern.Anchor;
import penta.runtime.StopSignal;

/**
 * The deterministic twin of an automaton, built one transition at a time as subjects ask for them.
 *
 * <p>Anchors look at both sides of a position. So a state remembers what kind of byte led to it,
 * and whether a match ends there is settled together with the transition on the byte that follows.
 */
final class Dfa implements Regex.Engine {
  private static final int BYTE_VALUES = 256;

  /** A pattern can have exponentially many states. Past this number, all are forgotten. */
  private static final int MOST_STATES = 2000;

  private final Nfa nfa;
  private final Map<Key, State> states = new HashMap<>();
  private final Map<Side, State> starts = new EnumMap<>(Side.class);

  /** The steps at which the automaton may be, and the kind of byte that it has just passed. */
  private record Key(BitSet steps, Side before) {}

  private static final class State {
    final Key key;
    final boolean isDead;
    final @Nullable State[] next = new State[BYTE_VALUES];

    /** For each byte whose transition is known, whether a match ends just before it. */
    final boolean[] acceptsBefore = new boolean[BYTE_VALUES];

    State(Key key) {
      this.key = key;
      isDead = key.steps().isEmpty();
    }
  }

  Dfa(Nfa nfa) {
    this.nfa = nfa;
  }

  @Override
  public int longestMatch(byte[] subject, int start, Side before) {
    int longest = Regex.NO_MATCH;
    State state = startAfter(before);
    for (int at = start; at < subject.length; at++) {
      int code = Byte.toUnsignedInt(subject[at]);
      State next = state.next[code];
      if (next == null) {
        next = learn(state, code);
      }
      if (state.acceptsBefore[code]) {
        longest = at - start;
      }
      if (next.isDead) {
        return longest;
      }
      state = next;
    }
    return reach(state.key, Side.EDGE).get(Nfa.ACCEPT) ? subject.length - start : longest;
  }

  private State startAfter(Side before) {
    State start = starts.get(before);
    if (start == null) {
      BitSet steps = new BitSet();
      steps.set(nfa.start());
      start = stateFor(new Key(steps, before));
      starts.put(before, start);
    }
    return start;
  }

  private State learn(State state, int code) {
    StopSignal.poll();
    Side side = Side.of(code);
    BitSet reached = reach(state.key, side);
    BitSet targets = new BitSet();
    for (int step = reached.nextSetBit(0); step >= 0; step = reached.nextSetBit(step + 1)) {
      if (nfa.step(step) instanceof Nfa.Consume(CharacterSet bytes, int next)
          && bytes.contains(code)) {
        targets.set(next);
      }
    }
    State next = stateFor(new Key(targets, side));
    state.acceptsBefore[code] = reached.get(Nfa.ACCEPT);
    state.next[code] = next;
    return next;
  }

  /** Returns the steps that can be reached without consuming a byte. */
  private BitSet reach(Key from, Side after) {
    BitSet reached = new BitSet();
    BitSet steps = from.steps();
    for (int step = steps.nextSetBit(0); step >= 0; step = steps.nextSetBit(step + 1)) {
      follow(step, from.before(), after, reached);
    }
    return reached;
  }

  private void follow(int step, Side before, Side after, BitSet reached) {
    if (reached.get(step)) {
      return;
    }
    reached.set(step);
    if (nfa.step(step) instanceof Nfa.Fork(int one, int other)) {
      follow(one, before, after, reached);
      follow(other, before, after, reached);
    } else if (nfa.step(step) instanceof Nfa.Require(Anchor anchor, int next)
        && Side.satisfy(anchor, before, after)) {
      follow(next, before, after, reached);
    }
  }

  private State stateFor(Key key) {
    if (states.size() == MOST_STATES) {
      states.clear();
      starts.clear();
    }
    return states.computeIfAbsent(key, State::new);
  }
}
