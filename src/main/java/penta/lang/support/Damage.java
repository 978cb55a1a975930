package penta.lang.support;

import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import penta.source.Span;

/**
 * Where a parser had to guess. Later passes ask before they complain, so that a syntax error is not
 * reported again as an unknown name or a missing value.
 */
public final class Damage {
  private final NavigableSet<Integer> offsets = new TreeSet<>();
  private final Set<String> possibleDefinitions = new HashSet<>();
  private boolean truncated;

  public boolean exists() {
    return !offsets.isEmpty();
  }

  /** Tells whether there was a syntax error in this span, or at either end of it. */
  public boolean touches(Span span) {
    Integer next = offsets.ceiling(span.start());
    return next != null && next <= span.end();
  }

  /** Tells whether a definition of this name may have been skipped, or put in the wrong scope. */
  public boolean mayHide(String name) {
    return truncated || (exists() && possibleDefinitions.contains(name));
  }

  public void markError(int offset) {
    offsets.add(offset);
  }

  public void markPossibleDefinition(String name) {
    possibleDefinitions.add(name);
  }

  /** Notes that the end of the file was not read. */
  public void markTruncated() {
    truncated = true;
  }
}
