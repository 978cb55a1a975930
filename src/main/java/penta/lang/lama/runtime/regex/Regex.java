package penta.lang.lama.runtime.regex;

/** A compiled pattern. It learns as it matches, so it must stay on one thread. */
public final class Regex {
  public static final int NO_MATCH = -1;

  private final Dialect dialect;
  private final Engine engine;

  private Regex(Dialect dialect, Engine engine) {
    this.dialect = dialect;
    this.engine = engine;
  }

  /**
   * Compiles a pattern.
   *
   * @throws penta.regex.MalformedPattern if it is not one of this dialect
   */
  public static Regex compile(byte[] pattern, Dialect dialect) {
    Nfa nfa = new Nfa(PatternParser.parse(pattern, dialect));
    return new Regex(dialect, nfa.hasBackReferences() ? new Search(nfa) : new Dfa(nfa));
  }

  /** Returns the length of the longest match that begins at {@code start}, or {@link #NO_MATCH}. */
  public int longestMatch(byte[] subject, int start) {
    Side before = dialect == Dialect.EMACS ? Side.at(subject, start - 1) : Side.EDGE;
    return engine.longestMatch(subject, start, before);
  }

  /** A way of running an automaton. */
  sealed interface Engine permits Dfa, Search {
    int longestMatch(byte[] subject, int start, Side before);
  }
}
