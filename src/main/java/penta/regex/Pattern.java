package penta.regex;

import java.util.List;

/** A regular expression. */
public sealed interface Pattern
    permits CharacterSet,
        Pattern.Anchor,
        Pattern.Sequence,
        Pattern.Choice,
        Pattern.Repeat,
        Pattern.Group,
        Pattern.BackReference {
  static Pattern oneOf(List<Pattern> alternatives) {
    return alternatives.size() == 1 ? alternatives.getFirst() : new Choice(alternatives);
  }

  /** Matches the empty string, at certain places only. */
  enum Anchor implements Pattern {
    SUBJECT_START,
    SUBJECT_END,
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_BOUNDARY,
    NO_WORD_BOUNDARY
  }

  record Sequence(List<Pattern> items) implements Pattern {}

  /** Has at least two alternatives. */
  record Choice(List<Pattern> alternatives) implements Pattern {}

  record Repeat(Pattern body, int least, int most) implements Pattern {
    /** The {@code most} of a repeat that has no upper bound. */
    public static final int ANY = -1;
  }

  /** Groups are numbered from 1, in the order of their opening parentheses. */
  record Group(int number, Pattern body) implements Pattern {}

  /** Matches the text that a group matched last. */
  record BackReference(int group) implements Pattern {}
}
