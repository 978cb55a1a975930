package penta.lang.lama.runtime.regex;

/** The two syntaxes of patterns. */
public enum Dialect {
  /** That of GNU Emacs: {@code \(a\|b\)}. Anchors work by lines and see the whole subject. */
  EMACS,
  /** POSIX's extended one: {@code (a|b){2}}. The subject begins where the match does. */
  EXTENDED
}
