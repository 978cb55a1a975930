package penta.lang.conlanglang.regex;

import static penta.regex.PatternReader.END;

import java.util.ArrayList;
import java.util.List;
import penta.regex.CharacterSet;
import penta.regex.MalformedPattern;
import penta.regex.Pattern;
import penta.regex.Pattern.Anchor;
import penta.regex.Pattern.Group;
import penta.regex.Pattern.Repeat;
import penta.regex.Pattern.Sequence;
import penta.regex.PatternReader;

/** Parses the text between the quotes of a regex literal. */
public final class RegexParser {
  private static final int GREATEST_COUNT = 255;

  /** A repeat is built as so many copies of its body, and repeats of repeats multiply. */
  private static final int GREATEST_SIZE = 250_000;

  /** The running program parses its regexes again, and may be short of stack by then. */
  private static final int DEEPEST_GROUP = 1_000;

  private final PatternReader reader;
  private int groups;
  private int depth;

  /** The number of parts so far, once repeats are written out. */
  private long size;

  /** A pattern, and how many groups it has. */
  public record Parsed(Pattern pattern, int groups) {}

  private RegexParser(String text) {
    int[] characters = new int[text.codePointCount(0, text.length())];
    int offset = 0;
    for (int i = 0; i < characters.length; i++) {
      int codePoint = text.codePointAt(offset);
      characters[i] = Utf8.ofCodePoint(codePoint);
      offset += Character.charCount(codePoint);
    }
    reader = new PatternReader(characters);
  }

  /** Throws {@link MalformedPattern}, whose positions count code points, at the first fault. */
  public static Parsed parse(String text) {
    RegexParser parser = new RegexParser(text);
    Pattern pattern = parser.choice();
    return new Parsed(pattern, parser.groups);
  }

  // choice = sequence ("|" sequence)*
  private Pattern choice() {
    List<Pattern> alternatives = new ArrayList<>();
    do {
      size++;
      alternatives.add(sequence());
    } while (reader.takeIf('|'));
    return Pattern.oneOf(alternatives);
  }

  // sequence = (atom repeat*)*
  private Pattern sequence() {
    List<Pattern> items = new ArrayList<>();
    while (reader.peek() != END && reader.peek() != '|' && (reader.peek() != ')' || depth == 0)) {
      long sizeBefore = size++;
      Pattern item = atom();
      while (reader.atRepeat() && !(item instanceof Anchor)) {
        item = repeat(item, size - sizeBefore);
      }
      items.add(item);
    }
    return new Sequence(items);
  }

  private Pattern repeat(Pattern body, long bodySize) {
    int start = reader.position();
    Repeat repeat = reader.repeat(body, GREATEST_COUNT);
    int copies = repeat.most() == Repeat.ANY ? repeat.least() + 1 : repeat.most();
    size += bodySize * Math.max(copies - 1, 0) + 1;
    if (size > GREATEST_SIZE && copies > 1) {
      throw reader.malformed(
          start,
          "the regex is too large",
          "with its repeats written out, it may have " + GREATEST_SIZE + " parts");
    }
    return repeat;
  }

  private Pattern atom() {
    int start = reader.position();
    reader.refuseRepeat();
    int character = reader.take();
    return switch (character) {
      case '(' -> group(start);
      case '[' -> reader.brackets();
      case '\\' -> escape(start);
      case '.' -> CharacterSet.ALL;
      case '^' -> Anchor.LINE_START;
      case '$' -> Anchor.LINE_END;
      default -> CharacterSet.of(character);
    };
  }

  private Pattern group(int start) {
    if (++depth > DEEPEST_GROUP) {
      throw reader.malformed(
          start, "the groups are nested too deeply", "they may be " + DEEPEST_GROUP + " deep");
    }
    int number = ++groups;
    Pattern body = choice();
    if (!reader.takeIf(')')) {
      throw PatternReader.neverClosed(start, "(", ")");
    }
    depth--;
    return new Group(number, body);
  }

  private Pattern escape(int start) {
    int character = reader.escaped();
    if (character <= 'z' && Character.isLetterOrDigit(character)) {
      char letter = (char) character;
      throw reader.malformed(start, "`\\" + letter + "` has no meaning", insteadOfEscape(letter));
    }
    return CharacterSet.of(character);
  }

  /** Says how to get what an escape means in other dialects. */
  private static String insteadOfEscape(char letter) {
    return switch (letter) {
      case 'd' -> "write `[0-9]` for a digit";
      case 'w' -> "write `[[:alnum:]_]`, or list the letters of your language in brackets";
      case 's' -> "write `[[:space:]]` for a blank";
      case 'b' -> "`^` and `$` match at the two ends of a word that stands alone";
      case 'n', 't' -> "a regex may hold a line break or a tab as it is";
      default ->
          Character.isDigit(letter)
              ? "there are no back-references"
              : "`\\` only makes a sign literal, as in `\\.`";
    };
  }
}
