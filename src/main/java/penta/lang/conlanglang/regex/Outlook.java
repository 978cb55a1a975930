package penta.lang.conlanglang.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What lies ahead of one place in a subject: the steps from which a match can be completed there,
 * and what the best way on from each is like. Many places, in many subjects, have the same one.
 *
 * <p>The best way is the one that ends furthest on, and of those the first in backtracking order.
 * Where it ends is not recorded, or no two places would be alike: only how the steps rank by that.
 */
final class Outlook {
  /** In a prospect: the best way closes the watched group at least once more. */
  static final int CLOSES_GROUP = 1;

  /** In the prospect of a fork: the best way is by its other branch. */
  static final int TAKES_OTHER = 2;

  /** The bits of a prospect above those two hold its rank, from 0 for the furthest. */
  static final int RANK_SHIFT = 2;

  /** The numbers of the steps that can still succeed, ascending. */
  final int[] live;

  /** The prospect of each of those. */
  final int[] prospects;

  final boolean startsMatch;

  /** The outlooks of the place one character earlier, as far as they have been worked out. */
  final @Nullable Outlook[] earlier;

  Outlook(int[] live, int[] prospects, Step start, int transitions) {
    this.live = live;
    this.prospects = prospects;
    this.startsMatch = Arrays.binarySearch(live, start.number) >= 0;
    this.earlier = new Outlook[transitions];
  }

  /** Returns the prospect of a step that is live. */
  int prospectOf(Step step) {
    return prospects[Arrays.binarySearch(live, step.number)];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Outlook outlook
        && Arrays.equals(live, outlook.live)
        && Arrays.equals(prospects, outlook.prospects);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(live) + Arrays.hashCode(prospects);
  }
}
