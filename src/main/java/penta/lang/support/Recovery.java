package penta.lang.support;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;

/**
 * Collects a parser's diagnostics, and keeps it quiet while it finds its feet after an error: what
 * goes wrong in the next few tokens is most likely the same mistake again.
 */
public final class Recovery {
  private static final int TOKENS_TO_RECOVER = 2;

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int errorCount;
  private int quietTokens;
  private boolean endedEarly;

  /** Reports what is wrong whatever came before it, such as a malformed literal. */
  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errorCount++;
      restart();
    }
  }

  /** Reports a token that does not fit, unless an error just before may be the cause. */
  public void reportUnlessRecovering(Diagnostic error) {
    if (!isRecovering()) {
      report(error);
    }
    restart();
  }

  /** Notes that the error which is reported next is only that the text ends too soon. */
  public void noteEarlyEnd() {
    endedEarly |= errorCount == 0;
  }

  public boolean endedEarly() {
    return endedEarly;
  }

  /** Notes that the parser has lost its place, for a reason that is already reported. */
  public void restart() {
    quietTokens = TOKENS_TO_RECOVER;
  }

  /** Notes that a token fitted the grammar. Tokens that are skipped do not count. */
  public void tokenAccepted() {
    if (quietTokens > 0) {
      quietTokens--;
    }
  }

  public boolean isRecovering() {
    return quietTokens > 0;
  }

  public int errorCount() {
    return errorCount;
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
