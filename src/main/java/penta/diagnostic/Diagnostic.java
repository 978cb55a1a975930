package penta.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import penta.source.Span;

/**
 * One problem in a program, found by checking or by running it.
 *
 * @param title what is wrong, in one line, with the user's own names between backquotes
 * @param primary where it is wrong
 * @param related other places that explain it, such as an earlier definition
 * @param help what to do about it
 * @param fix an edit that repairs the program
 * @param trace for a run-time error, the calls in progress, innermost first
 */
public record Diagnostic(
    Severity severity,
    String title,
    Label primary,
    List<Label> related,
    List<String> help,
    Optional<Fix> fix,
    List<TraceEntry> trace) {

  /** Whether the problem keeps the program from running. */
  public enum Severity {
    ERROR,
    WARNING;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A place, and a few words to write under it. The words may be empty. */
  public record Label(Span span, String text) {}

  /** Text to put in place of a span. Either may be empty. */
  public record Fix(Span span, String text) {}

  public static Diagnostic error(String title, Span span) {
    return of(Severity.ERROR, title, span);
  }

  public static Diagnostic warning(String title, Span span) {
    return of(Severity.WARNING, title, span);
  }

  private static Diagnostic of(Severity severity, String title, Span span) {
    Label primary = new Label(span, "");
    return new Diagnostic(
        severity, title, primary, List.of(), List.of(), Optional.empty(), List.of());
  }

  public Span span() {
    return primary.span();
  }

  public Diagnostic withLabel(String text) {
    Label label = new Label(span(), text);
    return new Diagnostic(severity, title, label, related, help, fix, trace);
  }

  public Diagnostic withRelated(Span span, String text) {
    List<Label> more = append(related, new Label(span, text));
    return new Diagnostic(severity, title, primary, more, help, fix, trace);
  }

  public Diagnostic withHelp(String text) {
    List<String> more = append(help, text);
    return new Diagnostic(severity, title, primary, related, more, fix, trace);
  }

  /** Returns the text of a fix that replaces just the primary span. */
  public Optional<String> replacement() {
    return fix.filter(edit -> edit.span.equals(span())).map(Fix::text);
  }

  public Diagnostic withReplacement(String text) {
    return withFix(span(), text);
  }

  /** Shows a gap elsewhere in which some text is missing, and makes its insertion the fix. */
  public Diagnostic withInsertion(Span gap, String text, String label) {
    return withRelated(gap, label).withFix(gap, text);
  }

  public Diagnostic withFix(Span place, String text) {
    Optional<Fix> edit = Optional.of(new Fix(place, text));
    return new Diagnostic(severity, title, primary, related, help, edit, trace);
  }

  public Diagnostic withTrace(List<TraceEntry> calls) {
    return new Diagnostic(severity, title, primary, related, help, fix, calls);
  }

  private static <T> List<T> append(List<T> items, T item) {
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return List.copyOf(longer);
  }
}
