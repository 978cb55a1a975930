package penta.regex;

import java.util.List;

/** A regular expression. */
public sealed interface Pattern
    permits CharacterSet,
        Pattern.Anchor,
        Pattern.Sequence,
        Pattern.Choice,
        Pattern.Repeat,
        Pattern.Group {
  /** Matches the empty string, at certain places only. */
  enum Anchor implements Pattern {
    LINE_START,
    LINE_END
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
}
