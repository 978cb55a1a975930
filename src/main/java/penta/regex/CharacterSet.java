package penta.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The pattern that matches any one of some characters. */
public final class CharacterSet implements Pattern {
  public static final CharacterSet ALL = new CharacterSet(new int[] {0});

  /** Ascending. Membership begins at the first, ends before the second, and so on by turns. */
  private final int[] boundaries;

  /** The characters from {@code first} to {@code last}, both included. */
  public record Range(int first, int last) implements Comparable<Range> {
    @Override
    public int compareTo(Range other) {
      return Integer.compare(first, other.first);
    }
  }

  private CharacterSet(int[] boundaries) {
    this.boundaries = boundaries;
  }

  public static CharacterSet of(int character) {
    return new CharacterSet(new int[] {character, character + 1});
  }

  /** Returns the union of ranges, which may overlap and come in any order. */
  public static CharacterSet of(List<Range> ranges) {
    List<Range> sorted = new ArrayList<>(ranges);
    sorted.sort(null);
    int[] boundaries = new int[2 * sorted.size()];
    int count = 0;
    for (Range range : sorted) {
      if (count > 0 && range.first() <= boundaries[count - 1]) {
        boundaries[count - 1] = Math.max(boundaries[count - 1], range.last() + 1);
      } else {
        boundaries[count++] = range.first();
        boundaries[count++] = range.last() + 1;
      }
    }
    return new CharacterSet(Arrays.copyOf(boundaries, count));
  }

  /** Returns the ASCII characters of the class {@code [:name:]}, or none if there is no such. */
  public static List<Range> rangesOfClass(String name) {
    return ranges(
        switch (name) {
          case "alnum" -> "09AZaz";
          case "alpha" -> "AZaz";
          case "blank" -> "\t\t  ";
          case "cntrl" -> "\0\37\177\177";
          case "digit" -> "09";
          case "graph" -> "!~";
          case "lower" -> "az";
          case "print" -> " ~";
          case "punct" -> "!/:@[`{~";
          case "space" -> "\t\r  ";
          case "upper" -> "AZ";
          case "xdigit" -> "09AFaf";
          default -> "";
        });
  }

  /** Reads pairs of characters, each the first and the last of a range. */
  public static List<Range> ranges(String ends) {
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < ends.length(); i += 2) {
      ranges.add(new Range(ends.charAt(i), ends.charAt(i + 1)));
    }
    return ranges;
  }

  public CharacterSet complement() {
    if (contains(0)) {
      return new CharacterSet(Arrays.copyOfRange(boundaries, 1, boundaries.length));
    }
    int[] fromZero = new int[boundaries.length + 1];
    System.arraycopy(boundaries, 0, fromZero, 1, boundaries.length);
    return new CharacterSet(fromZero);
  }

  public boolean contains(int character) {
    return boundariesUpTo(boundaries, character) % 2 == 1;
  }

  /** Returns the characters whose membership differs from that of the character before. */
  public int[] boundaries() {
    return boundaries.clone();
  }

  /** Counts how many of some ascending boundaries are not above a character. */
  public static int boundariesUpTo(int[] boundaries, int character) {
    int found = Arrays.binarySearch(boundaries, character);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
