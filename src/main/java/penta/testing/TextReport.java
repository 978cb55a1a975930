package penta.testing;

import java.math.RoundingMode;
import penta.testing.Verdict.Kind;

/** Shows results to people. */
public final class TextReport {
  private static final int INDENT = 4;

  private TextReport() {}

  /** Returns nothing for a case that has passed. */
  public static String of(Verdict verdict) {
    return switch (verdict.kind()) {
      case PASSED -> "";
      case UPDATED -> "UPDATED " + verdict.name() + "\n";
      case FAILED ->
          "FAIL "
              + verdict.name()
              + ": "
              + verdict.reason()
              + "\n"
              + verdict.details().indent(INDENT)
              + "\n";
    };
  }

  public static String summary(Results results) {
    long updated = results.count(Kind.UPDATED);
    return results.count(Kind.PASSED)
        + " passed, "
        + (updated > 0 ? updated + " updated, " : "")
        + results.count(Kind.FAILED)
        + " failed in "
        + Results.seconds(results.time()).setScale(1, RoundingMode.UP)
        + " s\n";
  }
}
