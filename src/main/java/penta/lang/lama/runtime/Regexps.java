package penta.lang.lama.runtime;

import penta.lang.lama.runtime.regex.Dialect;
import penta.lang.lama.runtime.regex.Regex;
import penta.regex.MalformedPattern;
import penta.runtime.Failure;

/** The regular-expression functions of {@code Std}. */
public final class Regexps {
  private Regexps() {}

  public static Object regexp(Object pattern) {
    Dialect dialect = Session.standard() == Standard.V1_10 ? Dialect.EMACS : Dialect.EXTENDED;
    try {
      return new Compiled(Regex.compile(Values.toBytes(pattern, "regexp"), dialect));
    } catch (MalformedPattern problem) {
      throw new Failure("regexp (" + Printer.oneLine(pattern) + "): " + problem.getMessage());
    }
  }

  public static long regexpMatch(Object pattern, Object subject, long start) {
    if (!(pattern instanceof Compiled compiled)) {
      throw Values.expected("regexpMatch", "compiled regular expression", pattern);
    }
    byte[] string = Values.toBytes(subject, "regexpMatch");
    if (start < 0 || start > string.length) {
      return Regex.NO_MATCH;
    }
    return compiled.regex.longestMatch(string, (int) start);
  }

  /** A regular expression as a value. */
  static final class Compiled implements Handle {
    private final Regex regex;

    Compiled(Regex regex) {
      this.regex = regex;
    }
  }
}
