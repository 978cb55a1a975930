package penta.lang.langlang.runtime.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several states at once, as in the subset construction. They are in order, without repeats, and
 * none is itself a subset: that is what keeps the number of derivatives finite.
 */
final class Subset extends State {
  private static final Comparator<State> BY_ID = (one, other) -> Integer.compare(one.id, other.id);

  private final State[] members;

  private Subset(Origin origin, State[] members, Summary all) {
    super(origin, all.letters, all.accepts, all.shortest, all.longest, all.plain);
    this.members = members;
  }

  /** Returns the union of any states. */
  static State of(Origin origin, List<State> states) {
    if (states.size() == 1) {
      return states.getFirst();
    }
    State[] members = inOrderOnce(Repetition.coalesce(flatten(states)));
    if (members.length <= 1) {
      return members.length == 0 ? origin.automaton.nothing : members[0];
    }
    Subset made = new Subset(origin, members, new Summary(members));
    State interned = origin.intern(made);
    if (interned.id == made.id) {
      origin.chargeReferences(members.length);
    }
    return interned;
  }

  private static List<State> flatten(List<State> states) {
    List<State> flat = new ArrayList<>();
    for (State state : states) {
      if (state instanceof Subset subset) {
        flat.addAll(Arrays.asList(subset.members));
      } else if (!state.isDead()) {
        flat.add(state);
      }
    }
    return flat;
  }

  private static State[] inOrderOnce(List<State> states) {
    State[] sorted = states.toArray(new State[0]);
    Arrays.sort(sorted, BY_ID);
    int count = 0;
    for (State state : sorted) {
      if (count == 0 || sorted[count - 1] != state) {
        sorted[count++] = state;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  @Override
  State derive(int letter) {
    Derivative derivative = new Derivative(origin, letter);
    for (State member : members) {
      derivative.add(member);
    }
    return derivative.state();
  }

  @Override
  State[] split() {
    return members.clone();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Subset other && Arrays.equals(members, other.members);
  }

  @Override
  public int hashCode() {
    int code = 0;
    for (State member : members) {
      code = hash(code, member.id);
    }
    return code;
  }

  /** The facts of a union, from those of its members. */
  private static final class Summary {
    int letters = Letters.NONE;
    boolean accepts;
    long shortest = Lengths.UNBOUNDED;
    long longest;
    boolean plain = true;

    Summary(State[] members) {
      for (State member : members) {
        letters |= member.letters;
        accepts |= member.accepts;
        shortest = Math.min(shortest, member.shortest);
        longest = Math.max(longest, member.longest);
        plain &= member.plain;
      }
    }
  }
}
