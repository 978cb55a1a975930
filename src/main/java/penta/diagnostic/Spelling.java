package penta.diagnostic;

import java.util.Optional;

/**
 * Finds the name that a misspelt one was meant to be.
 *
 * <p>Use one instance for a whole check. It stops suggesting when it has done a fixed amount of
 * work, so a file with thousands of names and thousands of errors still takes linear time.
 */
public final class Spelling {
  /** A few hundredths of a second, in characters compared. */
  private static final long BUDGET = 20_000_000;

  private static final int CHARACTERS_PER_EDIT = 3;
  private static final int MOST_EDITS = 3;

  private long remaining = BUDGET;

  /** Returns the candidate nearest to {@code name} if any is near, the first of several equals. */
  public Optional<String> closest(String name, Iterable<String> candidates) {
    int allowed = Math.min(name.length() / CHARACTERS_PER_EDIT, MOST_EDITS);
    String best = null;
    for (String candidate : candidates) {
      if (--remaining < 0) {
        break;
      }
      if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) <= allowed) {
        remaining -= (long) name.length() * candidate.length();
        int edits = remaining < 0 ? Integer.MAX_VALUE : distance(name, candidate);
        if (edits <= allowed) {
          best = candidate;
          allowed = edits - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. Case costs nothing. */
  private static int distance(String from, String to) {
    int[] twoBack = new int[to.length() + 1];
    int[] previous = new int[to.length() + 1];
    int[] row = new int[to.length() + 1];
    for (int j = 0; j <= to.length(); j++) {
      previous[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = previous[j - 1] + (same(from, i, to, j) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && same(from, i, to, j - 1) && same(from, i - 1, to, j)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      int[] spare = twoBack;
      twoBack = previous;
      previous = row;
      row = spare;
    }
    return previous[to.length()];
  }

  /** Compares the characters that end two prefixes, given by their lengths. */
  private static boolean same(String a, int lengthInA, String b, int lengthInB) {
    return Character.toLowerCase(a.charAt(lengthInA - 1))
        == Character.toLowerCase(b.charAt(lengthInB - 1));
  }
}
