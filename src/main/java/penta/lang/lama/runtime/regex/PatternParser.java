package penta.lang.lama.runtime.regex;

import static penta.regex.PatternReader.END;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import penta.regex.CharacterSet;
import penta.regex.Pattern;
import penta.regex.Pattern.Anchor;
import penta.regex.PatternReader;

/** Parses patterns of both dialects. Each of their characters is one byte. */
final class PatternParser {
  /** The largest count between braces, as in the GNU C library. */
  private static final int MOST_REPEATS = 32767;

  private final PatternReader reader;
  private final boolean isExtended;
  private final BitSet closedGroups = new BitSet();
  private int groupCount;
  private int depth;

  private PatternParser(byte[] pattern, Dialect dialect) {
    int[] characters = new int[pattern.length];
    for (int i = 0; i < pattern.length; i++) {
      characters[i] = Byte.toUnsignedInt(pattern[i]);
    }
    reader = new PatternReader(characters);
    isExtended = dialect == Dialect.EXTENDED;
  }

  static Pattern parse(byte[] pattern, Dialect dialect) {
    PatternParser parser = new PatternParser(pattern, dialect);
    Pattern whole = parser.choice();
    int end = parser.reader.position();
    if (parser.takeOperator(')')) {
      throw parser.reader.malformed(end, "`\\)` closes no group", "write `)` for the parenthesis");
    }
    return whole;
  }

  // choice = sequence { "|" sequence }
  private Pattern choice() {
    List<Pattern> alternatives = new ArrayList<>();
    do {
      alternatives.add(sequence());
    } while (takeOperator('|'));
    return Pattern.oneOf(alternatives);
  }

  // sequence = { anchor | atom { repeat } }
  private Pattern sequence() {
    List<Pattern> parts = new ArrayList<>();
    while (!endsSequence()) {
      Pattern part = atom(parts.isEmpty());
      while (!(part instanceof Anchor) && atRepeat()) {
        part = reader.repeat(part, MOST_REPEATS);
      }
      parts.add(part);
    }
    return new Pattern.Sequence(parts);
  }

  /** In the extended dialect, a parenthesis that closes nothing is an ordinary byte. */
  private boolean endsSequence() {
    return reader.peek() == END
        || atOperator('|')
        || (atOperator(')') && (depth > 0 || !isExtended));
  }

  private boolean atRepeat() {
    return reader.atRepeat() && (isExtended || reader.peek() != '{');
  }

  private Pattern atom(boolean isFirst) {
    int start = reader.position();
    if (takeOperator('(')) {
      return group(start);
    }
    if (isExtended) {
      reader.refuseRepeat();
    }
    int next = reader.take();
    return switch (next) {
      case '.' -> CharacterSet.of(isExtended ? 0 : '\n').complement();
      case '[' -> isExtended ? reader.brackets() : reader.plainBrackets();
      case '\\' -> escape(start);
      case '^' -> anchorOrLiteral(next, Anchor.SUBJECT_START, Anchor.LINE_START, isFirst);
      case '$' -> anchorOrLiteral(next, Anchor.SUBJECT_END, Anchor.LINE_END, endsSequence());
      default -> CharacterSet.of(next);
    };
  }

  private Pattern anchorOrLiteral(int sign, Anchor extended, Anchor emacs, boolean isAtEdge) {
    if (isExtended) {
      return extended;
    }
    return isAtEdge ? emacs : CharacterSet.of(sign);
  }

  private Pattern group(int start) {
    int number = ++groupCount;
    depth++;
    Pattern body = choice();
    depth--;
    if (!takeOperator(')')) {
      throw isExtended
          ? PatternReader.neverClosed(start, "(", ")")
          : PatternReader.neverClosed(start, "\\(", "\\)");
    }
    closedGroups.set(number);
    return new Pattern.Group(number, body);
  }

  private Pattern escape(int start) {
    int next = reader.escaped();
    return switch (next) {
      case 'w' -> Side.WORD_BYTES;
      case 'W' -> Side.WORD_BYTES.complement();
      case 's' -> CharacterSet.of(CharacterSet.rangesOfClass("space"));
      case 'S' -> CharacterSet.of(CharacterSet.rangesOfClass("space")).complement();
      case 'b' -> Anchor.WORD_BOUNDARY;
      case 'B' -> Anchor.NO_WORD_BOUNDARY;
      case '<' -> Anchor.WORD_START;
      case '>' -> Anchor.WORD_END;
      case '`' -> Anchor.SUBJECT_START;
      case '\'' -> Anchor.SUBJECT_END;
      default ->
          next >= '1' && next <= '9' ? backReference(next - '0', start) : CharacterSet.of(next);
    };
  }

  private Pattern backReference(int group, int start) {
    if (!closedGroups.get(group)) {
      throw reader.malformed(
          start, "`\\" + group + "` refers to no earlier group", "groups are numbered from 1");
    }
    return new Pattern.BackReference(group);
  }

  /** Emacs writes parentheses and bars that are operators with a backslash. */
  private boolean atOperator(char sign) {
    return isExtended ? reader.peek() == sign : reader.peek() == '\\' && reader.peek(1) == sign;
  }

  private boolean takeOperator(char sign) {
    return atOperator(sign) && (isExtended || reader.takeIf('\\')) && reader.takeIf(sign);
  }
}
