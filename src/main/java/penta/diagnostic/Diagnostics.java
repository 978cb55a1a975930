package penta.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.index.Indexer;
import penta.source.Source;

/** Collects what the passes of one check report. */
public final class Diagnostics {
  /** A file can hold millions of errors. Nobody reads so many, and they would fill the memory. */
  public static final int LIMIT = 10_000;

  private final List<Diagnostic> reported = new ArrayList<>();
  private boolean endedEarly;
  private final Map<Source, Integer> files = new HashMap<>();
  private final Set<Source> filesWithErrors = new HashSet<>();
  private final Indexer indexer;
  private boolean hasDropped;

  public Diagnostics() {
    this(Indexer.NONE);
  }

  public Diagnostics(Indexer indexer) {
    this.indexer = indexer;
  }

  /** Returns who hears what the passes find beside problems: tokens, definitions and uses. */
  public Indexer indexer() {
    return indexer;
  }

  public void report(Diagnostic diagnostic) {
    Source source = diagnostic.span().source();
    files.putIfAbsent(source, files.size());
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      filesWithErrors.add(source);
    }
    reported.add(diagnostic);
    if (reported.size() == 2 * LIMIT) {
      dropTheLast();
    }
  }

  /** Notes that the error which is reported next is only that the text ends too soon. */
  public void noteEarlyEnd() {
    endedEarly |= !hasErrors();
  }

  /** Tells whether nothing was wrong with the text until it ended, so that more could repair it. */
  public boolean endedEarly() {
    return endedEarly;
  }

  public boolean hasErrors() {
    return !filesWithErrors.isEmpty();
  }

  /** Returns the errors alone, in the order of {@link #inSourceOrder}. */
  public List<Diagnostic> errors() {
    return inSourceOrder().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  boolean hasErrorsIn(Source source) {
    return filesWithErrors.contains(source);
  }

  /** Forgets what has been reported about a file. */
  void withdraw(Source source) {
    reported.removeIf(each -> each.span().source().equals(source));
    filesWithErrors.remove(source);
    hasDropped &= !reported.isEmpty();
  }

  /** Returns what has been reported: file by file, and each file from top to bottom. */
  public List<Diagnostic> inSourceOrder() {
    dropTheLast();
    List<Diagnostic> sorted = sorted();
    if (hasDropped) {
      sorted.add(sorted.removeLast().withHelp("there are more; only " + LIMIT + " are shown"));
    }
    return List.copyOf(sorted);
  }

  /** Passes do not report in order, so the first to come need not be the first in the source. */
  private void dropTheLast() {
    if (reported.size() > LIMIT) {
      List<Diagnostic> errorsFirst = sorted();
      errorsFirst.sort(Comparator.comparing(Diagnostic::severity));
      reported.clear();
      reported.addAll(errorsFirst.subList(0, LIMIT));
      hasDropped = true;
    }
  }

  private List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(reported);
    sorted.sort(this::comparePlaces);
    return sorted;
  }

  /** Not made of {@link Comparator}'s combinators, which the start-up cache cannot hold. */
  private int comparePlaces(Diagnostic first, Diagnostic second) {
    int byFile = Integer.compare(fileOf(first), fileOf(second));
    return byFile != 0 ? byFile : Integer.compare(first.span().start(), second.span().start());
  }

  private int fileOf(Diagnostic diagnostic) {
    return files.getOrDefault(diagnostic.span().source(), 0);
  }
}
