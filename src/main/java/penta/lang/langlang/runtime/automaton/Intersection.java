package penta.lang.langlang.runtime.automaton;

import org.jspecify.annotations.Nullable;

/** The words of both of two languages: a state of their product automaton. */
final class Intersection extends State {
  final State left;
  final State right;

  private Intersection(Origin origin, State left, State right) {
    super(
        origin,
        left.letters & right.letters,
        left.accepts && right.accepts,
        Math.max(left.shortest, right.shortest),
        Math.min(left.longest, right.longest),
        /* plain= */ false);
    this.left = left;
    this.right = right;
  }

  static State of(Origin origin, State left, State right) {
    Automaton automaton = origin.automaton;
    if (left == right) {
      return left;
    }
    if (left.isDead()
        || right.isDead()
        || left.shortest > right.longest
        || right.shortest > left.longest) {
      return automaton.nothing;
    }
    if ((left.letters & right.letters) == Letters.NONE) {
      return left.accepts && right.accepts ? automaton.emptyWord : automaton.nothing;
    }
    if (left instanceof Word word) {
      return word.isIn(right) ? word : automaton.nothing;
    }
    if (right instanceof Word word) {
      return word.isIn(left) ? word : automaton.nothing;
    }
    return origin.intern(new Intersection(origin, left, right));
  }

  @Override
  State derive(int letter) {
    return of(origin, left.after(letter), right.after(letter));
  }

  @Override
  State @Nullable [] split() {
    State[] choices = splitBeside(left, right);
    return choices != null ? choices : splitBeside(right, left);
  }

  private State @Nullable [] splitBeside(State operand, State other) {
    State[] choices = operand.split();
    for (int i = 0; choices != null && i < choices.length; i++) {
      choices[i] = of(origin, choices[i], other);
    }
    return choices;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Intersection other
        && ((left == other.left && right == other.right)
            || (left == other.right && right == other.left));
  }

  @Override
  public int hashCode() {
    return hash(hash(2, Math.min(left.id, right.id)), Math.max(left.id, right.id));
  }
}
