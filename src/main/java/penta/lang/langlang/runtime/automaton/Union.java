package penta.lang.langlang.runtime.automaton;

import org.jspecify.annotations.Nullable;

/** The words of either of two languages, as a program wrote it. Its successors are subsets. */
final class Union extends State {
  final State left;
  final State right;

  private Union(Origin origin, State left, State right) {
    super(
        origin,
        left.letters | right.letters,
        left.accepts || right.accepts,
        Math.min(left.shortest, right.shortest),
        Math.max(left.longest, right.longest),
        left.plain && right.plain);
    this.left = left;
    this.right = right;
  }

  static State of(Origin origin, State left, State right) {
    if (left.isDead() || left == right) {
      return right;
    }
    return right.isDead() ? left : origin.intern(new Union(origin, left, right));
  }

  @Override
  State derive(int letter) {
    Derivative derivative = new Derivative(origin, letter);
    addOperands(this, derivative);
    return derivative.state();
  }

  /** Takes a run of unions as one, since a subset for each of them would cost quadratic time. */
  private static void addOperands(State state, Derivative derivative) {
    if (!(state instanceof Union union)) {
      derivative.add(state);
    } else if (derivative.enter(union)) {
      addOperands(union.left, derivative);
      addOperands(union.right, derivative);
    }
  }

  @Override
  State[] split() {
    return new State[] {left, right};
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Union other && left == other.left && right == other.right;
  }

  @Override
  public int hashCode() {
    return hash(hash(0, left.id), right.id);
  }
}
