package penta.regex;

import java.util.ArrayList;
import java.util.List;
import penta.regex.CharacterSet.Range;
import penta.regex.Pattern.Repeat;

/** Goes through the characters of a pattern, and reads the parts that POSIX dialects agree on. */
public final class PatternReader {
  /** What {@link #peek} gives after the last character. */
  public static final int END = -1;

  private static final String CLASS_NAMES =
      "alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper and xdigit";

  private final int[] characters;
  private int position;

  public PatternReader(int[] characters) {
    this.characters = characters;
  }

  public int position() {
    return position;
  }

  public int peek() {
    return peek(0);
  }

  public int peek(int ahead) {
    return position + ahead < characters.length ? characters[position + ahead] : END;
  }

  public int take() {
    return characters[position++];
  }

  public boolean takeIf(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      position++;
    }
    return found;
  }

  /** Returns the complaint about what has been taken since {@code start}. */
  public MalformedPattern malformed(int start, String problem, String help) {
    return new MalformedPattern(problem, start, position, help);
  }

  /** Reads {@code *}, {@code +}, {@code ?} or a count in braces, and applies it to a pattern. */
  public Repeat repeat(Pattern body, int greatestCount) {
    int start = position;
    return switch (take()) {
      case '*' -> new Repeat(body, 0, Repeat.ANY);
      case '+' -> new Repeat(body, 1, Repeat.ANY);
      case '?' -> new Repeat(body, 0, 1);
      default -> counted(body, start, greatestCount);
    };
  }

  private Repeat counted(Pattern body, int start, int greatestCount) {
    int least = count(greatestCount);
    boolean hasComma = takeIf(',');
    int most = hasComma ? count(greatestCount) : least;
    if ((least == Repeat.ANY && !hasComma) || !takeIf('}')) {
      throw malformed(
          start,
          "`{` does not start a count",
          "a count is `{2}`, `{2,}`, `{,3}` or `{2,3}`; write `\\{` for the brace itself");
    }
    if (Math.max(least, most) > greatestCount) {
      throw malformed(start, "the count is too large", "counts go up to " + greatestCount);
    }
    if (most != Repeat.ANY && least > most) {
      throw malformed(
          start, "the minimum is above the maximum", "write `{" + most + "," + least + "}`");
    }
    return new Repeat(body, Math.max(least, 0), most);
  }

  /** Reads digits, if there are any. All numbers that are too large come out the same. */
  private int count(int greatestCount) {
    int count = Repeat.ANY;
    while (peek() >= '0' && peek() <= '9') {
      count = Math.min(10 * Math.max(count, 0) + take() - '0', greatestCount + 1);
    }
    return count;
  }

  /** Reads a bracket expression whose {@code [} has been taken. */
  public CharacterSet brackets() {
    int start = position - 1;
    boolean isComplement = takeIf('^');
    List<Range> ranges = new ArrayList<>();
    do {
      if (peek() == END) {
        throw new MalformedPattern(
            "`[` is never closed",
            start,
            start + 1,
            "add `]`, or write `\\[` for the bracket itself");
      }
      if (atNamedItem()) {
        namedClass(ranges);
      } else {
        ranges.add(range());
      }
    } while (!takeIf(']'));
    CharacterSet listed = CharacterSet.of(ranges);
    return isComplement ? listed.complement() : listed;
  }

  private boolean atNamedItem() {
    return peek() == '[' && (peek(1) == ':' || peek(1) == '.' || peek(1) == '=');
  }

  private Range range() {
    int start = position;
    int first = take();
    if (peek() != '-' || peek(1) == ']' || peek(1) == END) {
      return new Range(first, first);
    }
    take();
    String hyphenHelp = "for the hyphen itself, put it first or last in the brackets";
    if (atNamedItem()) {
      throw malformed(start, "a range cannot end in a class", hyphenHelp);
    }
    int last = take();
    if (last < first) {
      throw malformed(start, "the range runs backwards", "swap its ends; or, " + hyphenHelp);
    }
    return new Range(first, last);
  }

  private void namedClass(List<Range> ranges) {
    int start = position;
    take();
    char mark = (char) take();
    StringBuilder name = new StringBuilder();
    while (peek() != END && peek() != mark && peek() != ']') {
      name.append((char) Math.min(take(), Character.MAX_VALUE));
    }
    boolean isClosed = takeIf(mark) && takeIf(']');
    if (mark != ':') {
      throw malformed(
          start,
          "`[" + mark + "x" + mark + "]` is not supported",
          "list the characters themselves; for a literal `[`, put it last in the brackets");
    }
    String ends = isClosed ? endsOfClass(name.toString()) : "";
    if (ends.isEmpty()) {
      throw malformed(
          start, "unknown character class", "a class is `[:name:]`; the names are " + CLASS_NAMES);
    }
    for (int i = 0; i < ends.length(); i += 2) {
      ranges.add(new Range(ends.charAt(i), ends.charAt(i + 1)));
    }
  }

  /** Returns the first and the last character of each range of a class, which is ASCII only. */
  private static String endsOfClass(String name) {
    return switch (name) {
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
    };
  }
}
