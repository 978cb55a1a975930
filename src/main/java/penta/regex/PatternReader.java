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

  public static MalformedPattern neverClosed(int start, String opener, String closer) {
    String literal = opener.length() == 1 ? "\\" + opener : opener.substring(1);
    return new MalformedPattern(
        "`" + opener + "` is never closed",
        start,
        start + opener.length(),
        "add `" + closer + "`, or write `" + literal + "` for the character itself");
  }

  /** Takes the character after a backslash that has been taken. */
  public int escaped() {
    if (peek() == END) {
      throw malformed(position - 1, "the pattern ends in a backslash", "write `\\\\` to match one");
    }
    return take();
  }

  public boolean atRepeat() {
    return peek() == '*' || peek() == '+' || peek() == '?' || peek() == '{';
  }

  /** Fails at a repeat, in a place where nothing comes before it. */
  public void refuseRepeat() {
    if (atRepeat()) {
      char sign = (char) take();
      throw malformed(
          position - 1,
          "`" + sign + "` has nothing to repeat",
          "write `\\" + sign + "` for the character itself");
    }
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

  /** Reads a POSIX bracket expression whose {@code [} has been taken. */
  public CharacterSet brackets() {
    return brackets(true);
  }

  /** Reads one that has no named classes, and in which a backwards range is merely empty. */
  public CharacterSet plainBrackets() {
    return brackets(false);
  }

  private CharacterSet brackets(boolean isPosix) {
    int start = position - 1;
    boolean isComplement = takeIf('^');
    List<Range> ranges = new ArrayList<>();
    do {
      if (peek() == END) {
        throw neverClosed(start, "[", "]");
      }
      ranges.addAll(isPosix && atNamedItem() ? namedClass() : range(isPosix));
    } while (!takeIf(']'));
    CharacterSet listed = CharacterSet.of(ranges);
    return isComplement ? listed.complement() : listed;
  }

  private boolean atNamedItem() {
    return peek() == '[' && (peek(1) == ':' || peek(1) == '.' || peek(1) == '=');
  }

  private List<Range> range(boolean isPosix) {
    int start = position;
    int first = take();
    if (peek() != '-' || peek(1) == ']' || peek(1) == END) {
      return List.of(new Range(first, first));
    }
    take();
    String hyphenHelp = "for the hyphen itself, put it first or last in the brackets";
    if (isPosix && atNamedItem()) {
      throw malformed(start, "a range cannot end in a class", hyphenHelp);
    }
    int last = take();
    if (isPosix && last < first) {
      throw malformed(start, "the range runs backwards", "swap its ends; or, " + hyphenHelp);
    }
    return last < first ? List.of() : List.of(new Range(first, last));
  }

  private List<Range> namedClass() {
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
    List<Range> ranges = isClosed ? CharacterSet.rangesOfClass(name.toString()) : List.of();
    if (ranges.isEmpty()) {
      throw malformed(
          start, "unknown character class", "a class is `[:name:]`; the names are " + CLASS_NAMES);
    }
    return ranges;
  }
}
