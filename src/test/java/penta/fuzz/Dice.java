package penta.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The choices of a generator. The same seed always gives the same ones. */
public final class Dice {
  private final SplittableRandom random;
  private int names;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  public boolean oneIn(int times) {
    return below(times) == 0;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Picks one of the words of a text. */
  public String word(String words) {
    return pick(List.of(words.split(" ")));
  }

  /** Prefers the last choices, so that a variable that was just made is also used. */
  public <T> T pickLate(List<T> choices) {
    return choices.get(Math.max(below(choices.size()), below(choices.size())));
  }

  /** Returns between {@code least} and {@code most} parts, with a separator between each two. */
  public String some(int least, int most, String separator, Supplier<String> part) {
    StringJoiner parts = new StringJoiner(separator);
    for (int count = between(least, most); count > 0; count--) {
      parts.add(part.get());
    }
    return parts.toString();
  }

  public <T> List<T> shuffled(List<T> items) {
    List<T> left = new ArrayList<>(items);
    List<T> drawn = new ArrayList<>();
    while (!left.isEmpty()) {
      drawn.add(left.remove(below(left.size())));
    }
    return drawn;
  }

  /** Returns a name that it has not returned before. */
  public String newName() {
    return "v" + names++;
  }
}
