package penta.testing;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Printable;

/** Shows where two texts first differ, line by line, in a space that does not grow with them. */
final class Diff {
  private static final int CONTEXT = 2;
  private static final int MOST_ROWS = 24;
  private static final int WIDEST = 100;

  /** How many lines after the first difference are lined up with each other. */
  private static final int WINDOW = 200;

  private record Row(char sign, int number, String line) {}

  private final List<String> expected;
  private final List<String> actual;
  private final int firstLine;
  private final List<Row> rows = new ArrayList<>();

  /** Where long lines are cut, so that the first difference shows. */
  private final int firstColumn;

  private Diff(String expectedText, String actualText) {
    int same = commonPrefix(expectedText, actualText);
    int lineStart = expectedText.lastIndexOf('\n', same - 1) + 1;
    firstColumn = same - lineStart < WIDEST ? 0 : same - lineStart - WIDEST / 2;
    int start = lineStart;
    for (int i = 0; i < CONTEXT && start > 0; i++) {
      start = expectedText.lastIndexOf('\n', start - 2) + 1;
    }
    firstLine = (int) expectedText.substring(0, start).chars().filter(c -> c == '\n').count() + 1;
    expected = window(expectedText, start);
    actual = window(actualText, start);
  }

  /** Marks what is only expected with {@code -}, and what was only printed with {@code +}. */
  static String of(String expected, String actual) {
    Diff diff = new Diff(expected, actual);
    diff.align();
    return "- expected, + actual\n" + diff.render() + hint(expected, actual);
  }

  private static int commonPrefix(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }

  /** Returns some lines, each with its line feed if it has one. */
  private static List<String> window(String text, int start) {
    List<String> lines = new ArrayList<>();
    int from = start;
    while (from < text.length() && lines.size() < WINDOW) {
      int feed = text.indexOf('\n', from);
      int to = feed < 0 ? text.length() : feed + 1;
      lines.add(text.substring(from, to));
      from = to;
    }
    return lines;
  }

  /** Follows a longest common subsequence, as far as neither window has been cut short. */
  private void align() {
    int[][] common = commonLengths();
    int e = 0;
    int a = 0;
    while ((e < expected.size() || a < actual.size()) && e < WINDOW && a < WINDOW) {
      boolean hasBoth = e < expected.size() && a < actual.size();
      if (hasBoth && expected.get(e).equals(actual.get(a))) {
        rows.add(new Row(' ', firstLine + e++, actual.get(a++)));
      } else if (hasBoth ? prefersExpected(common, e, a) : e < expected.size()) {
        rows.add(new Row('-', firstLine + e, expected.get(e++)));
      } else {
        rows.add(new Row('+', firstLine + a, actual.get(a++)));
      }
    }
  }

  /** When it makes no odds the two sides take turns, so that a wrong line follows the right one. */
  private boolean prefersExpected(int[][] common, int e, int a) {
    int gain = common[e + 1][a] - common[e][a + 1];
    return gain > 0 || (gain == 0 && (rows.isEmpty() || rows.getLast().sign() != '-'));
  }

  private int[][] commonLengths() {
    int[][] common = new int[expected.size() + 1][actual.size() + 1];
    for (int e = expected.size() - 1; e >= 0; e--) {
      for (int a = actual.size() - 1; a >= 0; a--) {
        common[e][a] =
            expected.get(e).equals(actual.get(a))
                ? common[e + 1][a + 1] + 1
                : Math.max(common[e + 1][a], common[e][a + 1]);
      }
    }
    return common;
  }

  private String render() {
    StringBuilder text = new StringBuilder();
    int width = Integer.toString(firstLine + WINDOW).length();
    int shown = 0;
    int last = -1;
    for (int i = 0; i < rows.size(); i++) {
      if (isNearChange(i)) {
        if (shown++ == MOST_ROWS) {
          return text + "... and more\n";
        }
        text.append(i > last + 1 ? "...\n" : "").append(render(rows.get(i), width));
        last = i;
      }
    }
    return text.toString();
  }

  private boolean isNearChange(int index) {
    return rows
        .subList(Math.max(0, index - CONTEXT), Math.min(rows.size(), index + CONTEXT + 1))
        .stream()
        .anyMatch(row -> row.sign() != ' ');
  }

  private String render(Row row, int width) {
    boolean isEnded = row.line().endsWith("\n");
    String line = row.line().substring(0, row.line().length() - (isEnded ? 1 : 0));
    int from = line.length() > WIDEST ? Math.min(firstColumn, line.length() - WIDEST / 2) : 0;
    int to = Math.min(line.length(), from + WIDEST);
    String number = Integer.toString(row.number());
    return row.sign()
        + " ".repeat(1 + width - number.length())
        + number
        + " | "
        + (from > 0 ? "..." : "")
        + Printable.of(line.substring(from, to).replace("\t", "\\t"))
        + (to < line.length() ? "..." : "")
        + (isEnded ? "\n" : "  (no line feed at the end)\n");
  }

  /** Names the differences that are hard to see. */
  private static String hint(String expected, String actual) {
    if (expected.replace("\r", "").equals(actual.replace("\r", ""))) {
      return "only the line ends differ: one side has CRLF\n";
    }
    if (expected.replaceAll("\\s", "").equals(actual.replaceAll("\\s", ""))) {
      return "only white space differs\n";
    }
    return "";
  }
}
