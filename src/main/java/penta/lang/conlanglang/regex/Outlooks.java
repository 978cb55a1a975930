package penta.lang.conlanglang.regex;

import static penta.lang.conlanglang.regex.Outlook.CLOSES_GROUP;
import static penta.lang.conlanglang.regex.Outlook.RANK_SHIFT;
import static penta.lang.conlanglang.regex.Outlook.TAKES_OTHER;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import penta.lang.conlanglang.regex.Step.Kind;
import penta.runtime.StopSignal;

/**
 * Works out the outlook of each place from that of the next. This is a deterministic automaton that
 * reads backwards, and whose states are made as they are met.
 */
final class Outlooks {
  /** How many array elements the remembered outlooks may have before all are forgotten. */
  private static final int MEMORY_BUDGET = 1 << 22;

  /** A pattern that lists a whole lexicon needs an outlook for nearly each of its steps. */
  private static final int BUDGET_A_STEP = 128;

  /** What an outlook costs beyond its arrays, in the same unit. */
  private static final int OVERHEAD = 32;

  private final Graph graph;
  private final Alphabet alphabet;
  private final Map<Outlook, Outlook> known = new HashMap<>();
  private long memoryUsed;

  /**
   * Has no live step. The end of a subject is worked out as if it had a line feed and then this.
   */
  private final Outlook beyondTheEnd;

  // Scratch space for working out one outlook.
  private final BitSet live = new BitSet();
  private final int[] prospects;

  Outlooks(Graph graph) {
    this.graph = graph;
    alphabet = new Alphabet(graph.steps());
    prospects = new int[graph.steps().size()];
    beyondTheEnd = newOutlook(new int[0], new int[0]);
  }

  Outlook atEnd(byte[] subject) {
    return at(subject, subject.length, '\n', beyondTheEnd);
  }

  /** Returns the outlook at an offset, given the character there and the outlook after that. */
  Outlook at(byte[] subject, int offset, int character, Outlook after) {
    boolean startsLine = offset == 0 || subject[offset - 1] == '\n';
    int transition = 2 * alphabet.classOf(character) + (startsLine ? 1 : 0);
    Outlook outlook = after.earlier[transition];
    return outlook != null ? outlook : learn(after, transition, character, startsLine);
  }

  private Outlook learn(Outlook after, int transition, int character, boolean startsLine) {
    StopSignal.poll();
    Outlook outlook = remember(derive(after, character, startsLine));
    after.earlier[transition] = outlook;
    return outlook;
  }

  private Outlook derive(Outlook after, int character, boolean startsLine) {
    live.clear();
    // A match that ends here is shorter than any that goes on.
    revive(graph.accept(), after.live.length << RANK_SHIFT);
    for (int i = 0; i < after.live.length; i++) {
      for (Step source : graph.steps().get(after.live[i]).sources) {
        if (source.kind == Kind.CONSUME && source.characters.contains(character)) {
          revive(source, after.prospects[i] & ~TAKES_OTHER);
        }
      }
    }
    // Sources have higher numbers, so a step's prospect is final by the time it is passed on.
    for (int number = live.nextSetBit(0); number >= 0; number = live.nextSetBit(number + 1)) {
      passOn(graph.steps().get(number), startsLine, character == '\n');
    }
    return collect(after.live.length);
  }

  /** Offers the prospect of a live step to those that lead to it without taking a character. */
  private void passOn(Step step, boolean startsLine, boolean endsLine) {
    int prospect = prospects[step.number] & ~TAKES_OTHER;
    for (Step source : step.sources) {
      boolean isPassable =
          switch (source.kind) {
            case CONSUME, ACCEPT -> false;
            case LINE_START -> startsLine;
            case LINE_END -> endsLine;
            case FORK, OPEN, CLOSE -> true;
          };
      if (isPassable) {
        int closes = source.kind == Kind.CLOSE ? CLOSES_GROUP : 0;
        revive(source, prospect | closes | (source.next == step ? 0 : TAKES_OTHER));
      }
    }
  }

  /** Of two prospects the lower is better: it has the better rank, or else the first branch. */
  private void revive(Step step, int prospect) {
    if (!live.get(step.number) || prospect < prospects[step.number]) {
      live.set(step.number);
      prospects[step.number] = prospect;
    }
  }

  /** Gathers the live steps, and closes the gaps in their ranks so that outlooks recur. */
  private Outlook collect(int worstRank) {
    int[] numbers = new int[live.cardinality()];
    int[] betterRanks = new int[worstRank + 2];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = live.nextSetBit(i == 0 ? 0 : numbers[i - 1] + 1);
      betterRanks[(prospects[numbers[i]] >> RANK_SHIFT) + 1] = 1;
    }
    for (int rank = 1; rank < betterRanks.length; rank++) {
      betterRanks[rank] += betterRanks[rank - 1];
    }
    int[] ranked = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      int prospect = prospects[numbers[i]];
      int flags = prospect & (CLOSES_GROUP | TAKES_OTHER);
      ranked[i] = betterRanks[prospect >> RANK_SHIFT] << RANK_SHIFT | flags;
    }
    return newOutlook(numbers, ranked);
  }

  private Outlook newOutlook(int[] numbers, int[] ranked) {
    return new Outlook(numbers, ranked, graph.start(), 2 * alphabet.size());
  }

  private Outlook remember(Outlook outlook) {
    if (memoryUsed > MEMORY_BUDGET + (long) BUDGET_A_STEP * prospects.length) {
      forgetAll();
    }
    Outlook earlier = known.putIfAbsent(outlook, outlook);
    if (earlier != null) {
      return earlier;
    }
    memoryUsed += 2L * outlook.live.length + outlook.earlier.length + OVERHEAD;
    return outlook;
  }

  /** An outlook that is still in use stays valid, but must not keep the others alive. */
  private void forgetAll() {
    for (Outlook outlook : known.keySet()) {
      Arrays.fill(outlook.earlier, null);
    }
    Arrays.fill(beyondTheEnd.earlier, null);
    known.clear();
    memoryUsed = 0;
  }
}
