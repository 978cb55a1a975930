package penta.lang.langlang.runtime.automaton;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word of the head, followed by from {@code fewest} to {@code most} words of the base.
 *
 * <p>Powers and stars start with an empty head. In their successors the head is what remains of the
 * word of the base that has been begun. The counts are numbers, so a power is never written out.
 */
final class Repetition extends State {
  final State head;
  final State base;
  final long fewest;
  final long most;

  private Repetition(Origin origin, State head, State base, long fewest, long most) {
    super(
        origin,
        head.accepts ? head.letters | base.letters : head.letters,
        head.accepts && fewest == 0,
        Lengths.sum(head.shortest, Lengths.product(fewest, base.shortest)),
        Lengths.sum(head.longest, Lengths.product(most, base.longest)),
        head.plain && base.plain);
    this.head = head;
    this.base = base;
    this.fewest = fewest;
    this.most = most;
    if (head.fate == Fate.LIVE && (fewest == 0 || base.fate == Fate.LIVE)) {
      fate = Fate.LIVE;
    }
  }

  /** Makes a repetition. {@code most} may be {@link Lengths#UNBOUNDED}. */
  static State of(Origin origin, State head, State base, long fewest, long most) {
    if (head.isDead() || most == 0 || base.isEmptyWord()) {
      return head;
    }
    if (base.isDead()) {
      return fewest == 0 ? head : base;
    }
    if (base instanceof Repetition inner && inner.isStar()) {
      return Concatenation.of(origin, head, base);
    }
    // A base with the empty word can make up any count, so none of its words is required.
    return origin.intern(new Repetition(origin, head, base, base.accepts ? 0 : fewest, most));
  }

  private boolean isStar() {
    return head.isEmptyWord() && fewest == 0 && most == Lengths.UNBOUNDED;
  }

  @Override
  State derive(int letter) {
    State sameRound = withHead(head.after(letter));
    if (!head.accepts) {
      return sameRound;
    }
    long mostLeft = most == Lengths.UNBOUNDED ? most : most - 1;
    State nextRound = of(origin, base.after(letter), base, Math.max(fewest - 1, 0), mostLeft);
    return sameRound.isDead() ? nextRound : Subset.of(origin, List.of(sameRound, nextRound));
  }

  @Override
  State @Nullable [] split() {
    State[] choices = head.split();
    for (int i = 0; choices != null && i < choices.length; i++) {
      choices[i] = withHead(choices[i]);
    }
    return choices;
  }

  private State withHead(State newHead) {
    return of(origin, newHead, base, fewest, most);
  }

  /**
   * Returns states with the same union, in which repetitions that differ only by adjoining counts
   * have become one. After a thousand letters, a power of {@code {a, aa}} would otherwise be in
   * hundreds of states at once.
   */
  static List<State> coalesce(List<State> states) {
    List<State> result = new ArrayList<>();
    List<Repetition> repetitions = new ArrayList<>();
    for (State state : states) {
      if (state instanceof Repetition repetition) {
        repetitions.add(repetition);
      } else {
        result.add(state);
      }
    }
    repetitions.sort(Repetition::compare);
    for (int next = 0; next < repetitions.size(); ) {
      Repetition first = repetitions.get(next++);
      long most = first.most;
      while (next < repetitions.size() && repetitions.get(next).adjoins(first, most)) {
        most = Math.max(most, repetitions.get(next++).most);
      }
      result.add(most == first.most ? first : first.withMost(most));
    }
    return result;
  }

  private static int compare(Repetition one, Repetition other) {
    if (one.base != other.base) {
      return Integer.compare(one.base.id, other.base.id);
    }
    if (one.head != other.head) {
      return Integer.compare(one.head.id, other.head.id);
    }
    return Long.compare(one.fewest, other.fewest);
  }

  private boolean adjoins(Repetition other, long upTo) {
    return base == other.base && head == other.head && fewest - 1 <= upTo;
  }

  private State withMost(long newMost) {
    return of(origin, head, base, fewest, newMost);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Repetition other
        && head == other.head
        && base == other.base
        && fewest == other.fewest
        && most == other.most;
  }

  @Override
  public int hashCode() {
    return hash(hash(hash(hash(3, head.id), base.id), fewest), most);
  }
}
