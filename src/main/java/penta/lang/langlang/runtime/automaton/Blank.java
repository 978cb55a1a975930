package penta.lang.langlang.runtime.automaton;

/** One of the two languages that have no letters: {@code {}} and {@code {:}}. */
final class Blank extends State {
  Blank(Origin origin, boolean accepts) {
    super(origin, Letters.NONE, accepts, 0, 0, /* plain= */ true);
    fate = accepts ? Fate.LIVE : Fate.DEAD;
  }

  @Override
  State derive(int letter) {
    return origin.automaton.nothing;
  }
}
