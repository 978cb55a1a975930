package penta.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.source.Source;

/** Collects what the passes of one check report. */
public final class Diagnostics {
  private final List<Diagnostic> reported = new ArrayList<>();
  private int errorCount;

  public void report(Diagnostic diagnostic) {
    reported.add(diagnostic);
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errorCount++;
    }
  }

  public boolean hasErrors() {
    return errorCount > 0;
  }

  /** Returns the errors alone, in the order of {@link #inSourceOrder}. */
  public List<Diagnostic> errors() {
    return inSourceOrder().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  /** Returns everything reported: file by file, and each file from top to bottom. */
  public List<Diagnostic> inSourceOrder() {
    Map<Source, Integer> files = new HashMap<>();
    for (Diagnostic diagnostic : reported) {
      files.putIfAbsent(diagnostic.span().source(), files.size());
    }
    List<Diagnostic> sorted = new ArrayList<>(reported);
    sorted.sort(
        Comparator.<Diagnostic>comparingInt(each -> files.getOrDefault(each.span().source(), 0))
            .thenComparingInt(each -> each.span().start()));
    return List.copyOf(sorted);
  }
}
