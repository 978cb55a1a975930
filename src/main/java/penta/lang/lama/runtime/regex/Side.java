package penta.lang.lama.runtime.regex;

import penta.regex.CharacterSet;
import penta.regex.Pattern.Anchor;

/** What lies on one side of a position, as far as any anchor cares. */
enum Side {
  EDGE,
  NEWLINE,
  WORD,
  OTHER;

  static final CharacterSet WORD_BYTES = CharacterSet.of(CharacterSet.ranges("azAZ09__"));

  /** The same set as a table, since every match asks about the byte before its start. */
  private static final boolean[] IS_WORD = new boolean[1 << Byte.SIZE];

  static {
    for (int code = 0; code < IS_WORD.length; code++) {
      IS_WORD[code] = WORD_BYTES.contains(code);
    }
  }

  static Side at(byte[] subject, int index) {
    return index < 0 || index >= subject.length ? EDGE : of(Byte.toUnsignedInt(subject[index]));
  }

  static Side of(int code) {
    if (code == '\n') {
      return NEWLINE;
    }
    return IS_WORD[code] ? WORD : OTHER;
  }

  /** Tells whether an anchor holds between two sides. */
  static boolean satisfy(Anchor anchor, Side before, Side after) {
    return switch (anchor) {
      case SUBJECT_START -> before == EDGE;
      case SUBJECT_END -> after == EDGE;
      case LINE_START -> before == EDGE || before == NEWLINE;
      case LINE_END -> after == EDGE || after == NEWLINE;
      case WORD_START -> before != WORD && after == WORD;
      case WORD_END -> before == WORD && after != WORD;
      case WORD_BOUNDARY -> (before == WORD) != (after == WORD);
      case NO_WORD_BOUNDARY -> (before == WORD) == (after == WORD);
    };
  }
}
