package penta.lang.fortyone.syntax;

import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostic.Label;
import penta.source.Span;

/**
 * Where a statement or a declaration begins. The language puts an error on that line, even when the
 * sentence runs over several.
 *
 * @param word the first token
 * @param lineEnd where the line of that token ends
 */
public record Opening(Span word, int lineEnd) {
  /** Returns the place that a run-time error in a part of the statement should point at. */
  public Span site(Span part) {
    return part.start() <= lineEnd ? part : word;
  }

  /** Moves an error from a later line to the first, and still shows the place that it was at. */
  public Diagnostic anchor(Diagnostic error) {
    if (error.span().start() <= lineEnd) {
      return error;
    }
    String label = error.primary().text();
    Diagnostic moved =
        Diagnostic.error(error.title(), word)
            .withLabel("in the sentence that starts here")
            .withRelated(error.span(), label.isEmpty() ? "here" : label);
    for (Label related : error.related()) {
      moved = moved.withRelated(related.span(), related.text());
    }
    for (String help : error.help()) {
      moved = moved.withHelp(help);
    }
    Diagnostic.Fix fix = error.fix().orElse(null);
    return fix == null ? moved : moved.withFix(fix.span(), fix.text());
  }
}
