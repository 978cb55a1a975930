package penta.lang.lama.runtime.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.regex.CharacterSet;
import penta.regex.Pattern.Anchor;
import penta.runtime.StopSignal;

/**
 * Matches a pattern with back-references by trying every way through its automaton. No situation is
 * tried twice, so empty loops end and the time is polynomial in the length of the subject.
 */
final class Search implements Regex.Engine {
  private static final int UNSET = -1;

  private final Nfa nfa;

  /** All that decides how a match can go on. */
  private record Situation(int step, int at, List<Integer> bounds) {
    Situation then(int next, int consumed) {
      return new Situation(next, at + consumed, bounds);
    }

    Situation marking(int bound, int next) {
      List<Integer> marked = new ArrayList<>(bounds);
      marked.set(bound, at);
      return new Situation(next, at, marked);
    }
  }

  Search(Nfa nfa) {
    this.nfa = nfa;
  }

  @Override
  public int longestMatch(byte[] subject, int start, Side before) {
    int longest = Regex.NO_MATCH;
    Set<Situation> tried = new HashSet<>();
    Deque<Situation> pending = new ArrayDeque<>();
    pending.push(new Situation(nfa.start(), start, Collections.nCopies(nfa.boundCount(), UNSET)));
    while (!pending.isEmpty()) {
      StopSignal.poll();
      Situation now = pending.pop();
      if (now.step() == Nfa.ACCEPT) {
        longest = Math.max(longest, now.at() - start);
      } else if (tried.add(now)) {
        Side left = now.at() == start ? before : Side.at(subject, now.at() - 1);
        pending.addAll(successors(now, subject, left));
      }
    }
    return longest;
  }

  private List<Situation> successors(Situation now, byte[] subject, Side before) {
    int at = now.at();
    return switch (nfa.step(now.step())) {
      case Nfa.Accept _ -> List.of();
      case Nfa.Fork(int one, int other) -> List.of(now.then(one, 0), now.then(other, 0));
      case Nfa.Mark(int bound, int next) -> List.of(now.marking(bound, next));
      case Nfa.Recall(int group, int next) -> recall(now, group, next, subject);
      case Nfa.Require(Anchor anchor, int next) ->
          onlyIf(Side.satisfy(anchor, before, Side.at(subject, at)), now.then(next, 0));
      case Nfa.Consume(CharacterSet bytes, int next) ->
          onlyIf(
              at < subject.length && bytes.contains(Byte.toUnsignedInt(subject[at])),
              now.then(next, 1));
    };
  }

  private static List<Situation> recall(Situation now, int group, int next, byte[] subject) {
    int from = now.bounds().get(2 * group);
    int to = now.bounds().get(2 * group + 1);
    int length = to - from;
    boolean recurs =
        to != UNSET
            && length <= subject.length - now.at()
            && Arrays.equals(subject, from, to, subject, now.at(), now.at() + length);
    return onlyIf(recurs, now.then(next, length));
  }

  private static List<Situation> onlyIf(boolean condition, Situation situation) {
    return condition ? List.of(situation) : List.of();
  }
}
