package penta.lang.langlang.runtime.automaton;

import org.jspecify.annotations.Nullable;

/** A word of the head followed by a word of the tail. */
final class Concatenation extends State {
  final State head;
  final State tail;

  private Concatenation(Origin origin, State head, State tail) {
    super(
        origin,
        head.accepts ? head.letters | tail.letters : head.letters,
        head.accepts && tail.accepts,
        Lengths.sum(head.shortest, tail.shortest),
        Lengths.sum(head.longest, tail.longest),
        head.plain && tail.plain);
    this.head = head;
    this.tail = tail;
    if (head.fate == Fate.LIVE && tail.fate == Fate.LIVE) {
      fate = Fate.LIVE;
    }
  }

  static State of(Origin origin, State head, State tail) {
    if (head.isDead() || tail.isEmptyWord()) {
      return head;
    }
    if (tail.isDead() || head.isEmptyWord()) {
      return tail;
    }
    return origin.intern(new Concatenation(origin, head, tail));
  }

  @Override
  State derive(int letter) {
    if (head.accepts) {
      Derivative derivative = new Derivative(origin, letter);
      derivative.add(this);
      return derivative.state();
    }
    if (head instanceof Concatenation inner) {
      // Grouped to the right, the next letters are found without going down this nest again.
      return of(origin, inner.head, of(origin, inner.tail, tail)).after(letter);
    }
    return afterLetterOfHead(letter);
  }

  State afterLetterOfHead(int letter) {
    return of(origin, head.after(letter), tail);
  }

  @Override
  State @Nullable [] split() {
    State[] choices = head.split();
    for (int i = 0; choices != null && i < choices.length; i++) {
      choices[i] = of(origin, choices[i], tail);
    }
    return choices;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Concatenation other && head == other.head && tail == other.tail;
  }

  @Override
  public int hashCode() {
    return hash(hash(1, head.id), tail.id);
  }
}
