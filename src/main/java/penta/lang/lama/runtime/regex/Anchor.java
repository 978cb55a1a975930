package penta.lang.lama.runtime.regex;

/** A condition on a position, which matches no byte. */
enum Anchor {
  SUBJECT_START,
  SUBJECT_END,
  LINE_START,
  LINE_END,
  WORD_START,
  WORD_END,
  WORD_BOUNDARY,
  NO_WORD_BOUNDARY;

  boolean holdsBetween(Side before, Side after) {
    return switch (this) {
      case SUBJECT_START -> before == Side.EDGE;
      case SUBJECT_END -> after == Side.EDGE;
      case LINE_START -> before == Side.EDGE || before == Side.NEWLINE;
      case LINE_END -> after == Side.EDGE || after == Side.NEWLINE;
      case WORD_START -> before != Side.WORD && after == Side.WORD;
      case WORD_END -> before == Side.WORD && after != Side.WORD;
      case WORD_BOUNDARY -> (before == Side.WORD) != (after == Side.WORD);
      case NO_WORD_BOUNDARY -> (before == Side.WORD) == (after == Side.WORD);
    };
  }
}
