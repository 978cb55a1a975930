package penta.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** Shortens the list of calls that led to an error to what a person will read. */
public final class Traces {
  /** The longest cycle of calls that is recognised as a recursion. */
  private static final int LONGEST_CYCLE = 12;

  /** Fewer rounds of a cycle than this are clearer written out. */
  private static final int FEWEST_ROUNDS = 3;

  private static final int INNERMOST_KEPT = 20;
  private static final int OUTERMOST_KEPT = 6;

  private Traces() {}

  /**
   * Folds repeats, and leaves out the middle of what is still long.
   *
   * @param complete whether {@code frames} reaches back to the start of the program
   */
  public static List<TraceEntry> fold(List<TraceEntry.Frame> frames, boolean complete) {
    List<List<TraceEntry>> groups = new ArrayList<>();
    int next = 0;
    while (next < frames.size()) {
      int length = cycleLength(frames, next);
      int rounds = length == 0 ? 1 : rounds(frames, next, length);
      List<TraceEntry> group = new ArrayList<>(frames.subList(next, next + Math.max(length, 1)));
      next += group.size() * rounds;
      if (rounds > 1) {
        group.add(new TraceEntry.Repeat(length, rounds - 1));
      }
      groups.add(group);
    }
    return abridge(groups, complete);
  }

  private static List<TraceEntry> abridge(List<List<TraceEntry>> groups, boolean complete) {
    List<TraceEntry> entries = new ArrayList<>();
    int shown = 0;
    while (shown < groups.size() && entries.size() < INNERMOST_KEPT) {
      entries.addAll(groups.get(shown++));
    }
    int resume = complete ? Math.max(shown, groups.size() - OUTERMOST_KEPT) : groups.size();
    if (resume > shown || !complete) {
      entries.add(new TraceEntry.Omitted());
    }
    groups.subList(resume, groups.size()).forEach(entries::addAll);
    return List.copyOf(entries);
  }

  /** Returns the length of the cycle that covers the most frames from {@code start} on, or 0. */
  private static int cycleLength(List<TraceEntry.Frame> frames, int start) {
    int best = 0;
    int mostCovered = 0;
    for (int length = 1; length <= LONGEST_CYCLE; length++) {
      int rounds = rounds(frames, start, length);
      if (rounds >= FEWEST_ROUNDS && rounds * length > mostCovered) {
        best = length;
        mostCovered = rounds * length;
      }
    }
    return best;
  }

  private static int rounds(List<TraceEntry.Frame> frames, int start, int length) {
    int end = start + length;
    while (end < frames.size() && frames.get(end).equals(frames.get(end - length))) {
      end++;
    }
    return (end - start) / length;
  }
}
