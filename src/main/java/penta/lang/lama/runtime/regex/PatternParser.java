package penta.lang.lama.runtime.regex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Parses patterns of both dialects. Each character of its text stands for one byte. */
final class PatternParser {
  /** The largest count between braces, as in the GNU C library. */
  private static final int MOST_REPEATS = 32767;

  private static final int NO_COUNT = -1;

  private final String text;
  private final boolean isExtended;
  private final String open;
  private final String close;
  private final String bar;
  private final BitSet closedGroups = new BitSet();
  private int at;
  private int groupCount;
  private int depth;

  private PatternParser(String text, Dialect dialect) {
    this.text = text;
    isExtended = dialect == Dialect.EXTENDED;
    open = isExtended ? "(" : "\\(";
    close = isExtended ? ")" : "\\)";
    bar = isExtended ? "|" : "\\|";
  }

  static Node parse(byte[] pattern, Dialect dialect) {
    PatternParser parser = new PatternParser(new String(pattern, ISO_8859_1), dialect);
    Node whole = parser.choice();
    if (!parser.isAtEnd()) {
      throw new MalformedPatternException(parser.close + " closes no group");
    }
    return whole;
  }

  // choice = sequence { "|" sequence }
  private Node choice() {
    List<Node> alternatives = new ArrayList<>();
    do {
      alternatives.add(sequence());
    } while (take(bar));
    return new Node.Choice(alternatives);
  }

  // sequence = { anchor | atom { repeat } }
  private Node sequence() {
    List<Node> parts = new ArrayList<>();
    while (!endsSequence()) {
      Node atom = atom(parts.isEmpty());
      parts.add(atom instanceof Node.At ? atom : repeats(atom));
    }
    return new Node.Sequence(parts);
  }

  /** In the extended dialect, a parenthesis that closes nothing is an ordinary byte. */
  private boolean endsSequence() {
    return isAtEnd() || sees(bar) || (sees(close) && (depth > 0 || !isExtended));
  }

  private Node atom(boolean isFirst) {
    if (take(open)) {
      return group();
    }
    char next = text.charAt(at++);
    return switch (next) {
      case '.' -> noneOf(ByteClasses.only(isExtended ? 0 : '\n'));
      case '[' -> bracket();
      case '\\' -> escape();
      case '^' -> anchorOrLiteral(next, Anchor.SUBJECT_START, Anchor.LINE_START, isFirst);
      case '$' -> anchorOrLiteral(next, Anchor.SUBJECT_END, Anchor.LINE_END, endsSequence());
      case '*', '+', '?', '{' -> {
        if (isExtended) {
          throw new MalformedPatternException(next + " has nothing to repeat");
        }
        yield literal(next);
      }
      default -> literal(next);
    };
  }

  private Node anchorOrLiteral(char sign, Anchor extended, Anchor emacs, boolean isAtEdge) {
    if (isExtended) {
      return new Node.At(extended);
    }
    return isAtEdge ? new Node.At(emacs) : literal(sign);
  }

  private Node group() {
    int number = ++groupCount;
    depth++;
    Node body = choice();
    depth--;
    expect(close, open);
    closedGroups.set(number);
    return new Node.Group(number, body);
  }

  private Node escape() {
    if (isAtEnd()) {
      throw new MalformedPatternException("the pattern ends in a backslash");
    }
    char next = text.charAt(at++);
    return switch (next) {
      case 'w' -> new Node.OneOf(ByteClasses.word());
      case 'W' -> noneOf(ByteClasses.word());
      case 's' -> new Node.OneOf(ByteClasses.named("space"));
      case 'S' -> noneOf(ByteClasses.named("space"));
      case 'b' -> new Node.At(Anchor.WORD_BOUNDARY);
      case 'B' -> new Node.At(Anchor.NO_WORD_BOUNDARY);
      case '<' -> new Node.At(Anchor.WORD_START);
      case '>' -> new Node.At(Anchor.WORD_END);
      case '`' -> new Node.At(Anchor.SUBJECT_START);
      case '\'' -> new Node.At(Anchor.SUBJECT_END);
      default -> next >= '1' && next <= '9' ? backReference(next - '0') : literal(next);
    };
  }

  private Node backReference(int group) {
    if (!closedGroups.get(group)) {
      throw new MalformedPatternException("\\" + group + " refers to no earlier group");
    }
    return new Node.BackReference(group);
  }

  // bracket = "[" [ "^" ] member { member } "]"
  private Node bracket() {
    boolean isNegated = take("^");
    BitSet members = new BitSet();
    do {
      if (isAtEnd()) {
        throw neverClosed("[");
      }
      members.or(isExtended && take("[:") ? namedClass() : range());
    } while (!take("]"));
    return isNegated ? noneOf(members) : new Node.OneOf(members);
  }

  private BitSet namedClass() {
    int start = at;
    while (!isAtEnd() && !sees(":]")) {
      at++;
    }
    String name = text.substring(start, at);
    expect(":]", "[:");
    return ByteClasses.named(name);
  }

  private BitSet range() {
    char first = text.charAt(at++);
    if (at + 1 >= text.length() || sees("-]") || !take("-")) {
      return ByteClasses.only(first);
    }
    char last = text.charAt(at++);
    BitSet members = new BitSet();
    if (first <= last) {
      members.set(first, last + 1);
    } else if (isExtended) {
      throw new MalformedPatternException("the range " + first + "-" + last + " runs backwards");
    }
    return members;
  }

  // repeat = "*" | "+" | "?" | "{" [ count ] [ "," [ count ] ] "}"
  private Node repeats(Node atom) {
    Node node = atom;
    while (true) {
      if (take("*")) {
        node = new Node.Repeat(node, 0, Node.Repeat.UNBOUNDED);
      } else if (take("+")) {
        node = new Node.Repeat(node, 1, Node.Repeat.UNBOUNDED);
      } else if (take("?")) {
        node = new Node.Repeat(node, 0, 1);
      } else if (isExtended && take("{")) {
        node = counted(node);
      } else {
        return node;
      }
    }
  }

  private Node counted(Node body) {
    int first = count(NO_COUNT);
    int most = take(",") ? count(Node.Repeat.UNBOUNDED) : first;
    int fewest = Math.max(first, 0);
    if (!take("}") || most < fewest) {
      throw new MalformedPatternException("{ starts no valid count");
    }
    return new Node.Repeat(body, fewest, most);
  }

  private int count(int ifAbsent) {
    int start = at;
    int count = 0;
    while (!isAtEnd() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      count = 10 * count + (text.charAt(at++) - '0');
      if (count > MOST_REPEATS) {
        throw new MalformedPatternException("a count is larger than " + MOST_REPEATS);
      }
    }
    return at == start ? ifAbsent : count;
  }

  private static Node literal(char code) {
    return new Node.OneOf(ByteClasses.only(code));
  }

  private static Node noneOf(BitSet bytes) {
    return new Node.OneOf(ByteClasses.allBut(bytes));
  }

  private void expect(String closer, String opener) {
    if (!take(closer)) {
      throw neverClosed(opener);
    }
  }

  private static MalformedPatternException neverClosed(String opener) {
    return new MalformedPatternException(opener + " is never closed");
  }

  private boolean isAtEnd() {
    return at == text.length();
  }

  private boolean sees(String token) {
    return text.startsWith(token, at);
  }

  private boolean take(String token) {
    boolean found = sees(token);
    if (found) {
      at += token.length();
    }
    return found;
  }
}
