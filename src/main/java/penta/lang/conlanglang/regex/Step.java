package penta.lang.conlanglang.regex;

import java.util.ArrayList;
import java.util.List;
import penta.regex.CharacterSet;

/** One node of a pattern's graph. A match is a path from the start to the accepting step. */
final class Step {
  enum Kind {
    /** Takes one of {@link #characters}. Every other kind takes nothing. */
    CONSUME,
    /** Goes on to {@link #next} if that is as good as {@link #other}. */
    FORK,
    LINE_START,
    LINE_END,
    /** With {@code CLOSE}, brackets one pass through the group that is being watched. */
    OPEN,
    CLOSE,
    ACCEPT
  }

  static final int UNNUMBERED = -1;

  final Kind kind;
  Step next = this;
  Step other = this;
  CharacterSet characters = CharacterSet.ALL;

  /** Higher than that of any step that this one reaches without taking a character. */
  int number = UNNUMBERED;

  /** The steps that lead straight to this one. */
  final List<Step> sources = new ArrayList<>(1);

  Step(Kind kind) {
    this.kind = kind;
  }

  Step(Kind kind, Step next) {
    this.kind = kind;
    this.next = next;
  }
}
