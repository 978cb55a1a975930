package penta.lang.funk.lower;

/** How an array or a function gets from a variable to whatever wants its value. */
enum Transfer {
  /** The variable is not read again, so the receiver takes its place as the owner. */
  MOVE,
  /**
   * The receiver is a call whose result will replace this element, so it becomes the owner. The
   * arrays around the element are made the variable's own first, which marks it if they were not.
   */
  TAKE,
  /**
   * The receiver is a call, during which the variable cannot change. It is told that the value is
   * only lent, and must copy it to change it and share it to keep it.
   */
  LEND,
  /** Both own the value from now on, and the first to change it pays for a copy. */
  SHARE,
  /** The receiver gets a copy at once. */
  COPY
}
