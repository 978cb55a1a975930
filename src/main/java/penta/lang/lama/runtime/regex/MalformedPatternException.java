package penta.lang.lama.runtime.regex;

/** Says what is wrong with a pattern. */
public final class MalformedPatternException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedPatternException(String problem) {
    super(problem);
  }
}
